package org.tsutae.server.rawdata;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.tsutae.protocol.Sha256;

/** Where the bytes lie. */
public interface BlobStore {

    /** Returns only when the bytes would survive a power cut. Repeating it is harmless. */
    void put(UUID patientId, Map<Sha256, byte[]> blobs) throws IOException;

    Optional<byte[]> get(UUID patientId, Sha256 name) throws IOException;

    /** Those that are not there are passed over. */
    void delete(UUID patientId, Set<Sha256> names) throws IOException;
}
