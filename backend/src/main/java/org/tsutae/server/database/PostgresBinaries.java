package org.tsutae.server.database;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.FileSystemUtils;
import org.tsutae.disk.DurableFiles;
import org.tukaani.xz.XZInputStream;

/** Unpacks the PostgreSQL that the jar carries for its platform. */
final class PostgresBinaries {
    /** Of the binaries in pom.xml. A new minor version gets a new folder and opens the same data. */
    private static final String VERSION = "18.6";

    private static final int OWNER_EXECUTE = 0b001_000_000;

    private PostgresBinaries() {}

    static String majorVersion() {
        return VERSION.substring(0, VERSION.indexOf('.'));
    }

    /** Returns the folder of the programs. */
    static Path unpackInto(Path home) throws IOException {
        Resource[] archives = new PathMatchingResourcePatternResolver().getResources("classpath*:postgres-*.txz");
        if (archives.length != 1) {
            throw new IOException("this jar carries no PostgreSQL; name a database with --jdbc-url");
        }
        // The platform is in the name, so that a folder can move between machines.
        Path folder = home.resolve(String.valueOf(archives[0].getFilename()).replace(".txz", "-" + VERSION));
        if (!Files.isDirectory(folder)) {
            Path draft = home.resolve("unpacking");
            FileSystemUtils.deleteRecursively(draft);
            try (TarArchiveInputStream archive = new TarArchiveInputStream(
                    new XZInputStream(new BufferedInputStream(archives[0].getInputStream())))) {
                for (TarArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                    unpack(entry, archive, draft);
                }
            }
            DurableFiles.rename(draft, folder);
        }
        return folder.resolve("bin");
    }

    private static void unpack(TarArchiveEntry entry, InputStream content, Path folder) throws IOException {
        Path file = entry.resolveIn(folder);
        if (entry.isDirectory()) {
            return;
        }
        Files.createDirectories(file.resolveSibling(""));
        if (entry.isSymbolicLink()) {
            Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
            return;
        }
        Files.copy(content, file);
        if ((entry.getMode() & OWNER_EXECUTE) != 0 && !file.toFile().setExecutable(true, false)) {
            throw new IOException("cannot make " + file + " executable");
        }
    }
}
