package org.tsutae.server.rawdata;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.tsutae.protocol.Sha256;

/** Keeps and fetches a patient's blobs, checking their names both ways. */
@Service
public class RawData {
    private final BlobStore store;
    private final JdbcClient database;

    RawData(BlobStore store, JdbcClient database) {
        this.store = store;
        this.database = database;
    }

    /** Returns false, and keeps nothing, when {@code name} is not the hash of {@code content}. */
    public boolean keep(UUID patientId, Sha256 name, byte[] content) throws IOException {
        if (!Sha256.of(content).equals(name)) {
            return false;
        }
        store.put(patientId, name, content);
        database.sql("insert into raw_blob values (?, ?, ?, now()) on conflict do nothing")
                .params(patientId, name.hex(), content.length)
                .update();
        return true;
    }

    /** A blob that was damaged on disk is as absent as one that never came. */
    public Optional<byte[]> find(UUID patientId, Sha256 name) {
        try {
            return store.get(patientId, name)
                    .filter(content -> Sha256.of(content).equals(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
