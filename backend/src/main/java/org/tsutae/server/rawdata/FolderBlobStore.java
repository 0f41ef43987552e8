package org.tsutae.server.rawdata;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.folder.DurableFiles;

/** Keeps each blob as {@code PATIENT/ab/abcdef…} under one folder. */
public final class FolderBlobStore implements BlobStore {
    private final Path root;

    public FolderBlobStore(Path root) {
        this.root = root;
    }

    @Override
    public void put(UUID patientId, Sha256 name, byte[] content) throws IOException {
        DurableFiles.write(DurableFiles.createFolders(folderOf(patientId, name)).resolve(name.hex()), content);
    }

    @Override
    public Optional<byte[]> get(UUID patientId, Sha256 name) throws IOException {
        try {
            return Optional.of(Files.readAllBytes(folderOf(patientId, name).resolve(name.hex())));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    @Override
    public void delete(UUID patientId, Set<Sha256> names) throws IOException {
        for (Sha256 name : names) {
            Files.deleteIfExists(folderOf(patientId, name).resolve(name.hex()));
        }
    }

    private Path folderOf(UUID patientId, Sha256 name) {
        return root.resolve(patientId.toString()).resolve(name.hex().substring(0, 2));
    }
}
