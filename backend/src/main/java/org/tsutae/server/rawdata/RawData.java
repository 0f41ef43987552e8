package org.tsutae.server.rawdata;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.tsutae.protocol.Sha256;
import org.tsutae.sync.Bundle;

/** Keeps and fetches a patient's blobs, checking their names both ways. */
@Service
public class RawData {
    private final BlobStore store;
    private final JdbcClient database;

    public RawData(BlobStore store, JdbcClient database) {
        this.store = store;
        this.database = database;
    }

    /** Returns false, and keeps nothing, unless each name is the hash of its content. Keeping one again mends it. */
    public boolean keep(UUID patientId, Map<Sha256, byte[]> blobs) throws IOException {
        if (!blobs.entrySet().stream()
                .allMatch(blob -> Sha256.of(blob.getValue()).equals(blob.getKey()))) {
            return false;
        }
        store.put(patientId, blobs);
        database.sql("""
                insert into raw_blob select ?, sha256, size, now() from unnest(?::text[], ?::integer[]) as sent (sha256, size)
                on conflict (patient_id, sha256) do update set damaged = false where raw_blob.damaged""")
                .param(patientId)
                .param(blobs.keySet().stream().map(Sha256::hex).toArray(String[]::new))
                .param(blobs.values().stream().map(blob -> blob.length).toArray(Integer[]::new))
                .update();
        return true;
    }

    /** Some of those that a reading has found missing or altered. */
    public List<Sha256> damaged(UUID patientId) {
        return database.sql("select sha256 from raw_blob where patient_id = ? and damaged order by random() limit ?")
                .params(patientId, Bundle.MOST_BLOBS)
                .query((row, number) -> new Sha256(row.getString(1)))
                .list();
    }

    /** A blob that was damaged on disk is as absent as one that never came. */
    public Optional<byte[]> find(UUID patientId, Sha256 name) {
        Optional<byte[]> whole =
                unverified(patientId, name).filter(content -> Sha256.of(content).equals(name));
        if (whole.isEmpty()) {
            noteDamage(patientId, name);
        }
        return whole;
    }

    /** Does nothing for one that never came. */
    public void noteDamage(UUID patientId, Sha256 name) {
        database.sql("update raw_blob set damaged = true where patient_id = ? and sha256 = ? and not damaged")
                .params(patientId, name.hex())
                .update();
    }

    /** For one who must tell a damaged blob from a missing one. */
    public Optional<byte[]> unverified(UUID patientId, Sha256 name) {
        try {
            return store.get(patientId, name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<Sha256> namesOf(UUID patientId) {
        return database.sql("select sha256 from raw_blob where patient_id = ?")
                .param(patientId)
                .query((row, number) -> new Sha256(row.getString(1)))
                .list();
    }

    /** The bytes go first: after a crash the erasure is still due, and can be run again. Returns how many there were. */
    public int erase(UUID patientId, Set<Sha256> names) {
        try {
            store.delete(patientId, names);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return database.sql("delete from raw_blob where patient_id = ? and sha256 = any (?)")
                .param(patientId)
                .param(names.stream().map(Sha256::hex).toArray(String[]::new))
                .update();
    }
}
