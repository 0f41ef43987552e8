package org.tsutae.server.rawdata;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.tsutae.disk.DurableFiles;
import org.tsutae.protocol.Sha256;

/** Keeps each blob as {@code PATIENT/abcdef…} under one folder. */
public final class FolderBlobStore implements BlobStore {
    private final Path root;

    public FolderBlobStore(Path root) {
        this.root = root;
    }

    @Override
    public void put(UUID patientId, Map<Sha256, byte[]> blobs) throws IOException {
        DurableFiles.writeAll(
                DurableFiles.createFolders(folderOf(patientId)),
                blobs.entrySet().stream()
                        .collect(Collectors.toMap(blob -> blob.getKey().hex(), Map.Entry::getValue)));
    }

    @Override
    public Optional<byte[]> get(UUID patientId, Sha256 name) throws IOException {
        try {
            return Optional.of(Files.readAllBytes(folderOf(patientId).resolve(name.hex())));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    @Override
    public void delete(UUID patientId, Set<Sha256> names) throws IOException {
        for (Sha256 name : names) {
            Files.deleteIfExists(folderOf(patientId).resolve(name.hex()));
        }
        // What a crash left may be a copy of one of them.
        DurableFiles.deleteDrafts(folderOf(patientId));
    }

    private Path folderOf(UUID patientId) {
        return root.resolve(patientId.toString());
    }
}
