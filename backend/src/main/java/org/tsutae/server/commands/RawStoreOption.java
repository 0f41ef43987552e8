package org.tsutae.server.commands;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tsutae.disk.DurableFiles;
import org.tsutae.server.rawdata.BlobStore;
import org.tsutae.server.rawdata.FolderBlobStore;
import org.tsutae.server.rawdata.S3BlobStore;
import org.tsutae.server.startup.Lifetime;
import picocli.CommandLine.Option;

/** Where a server's raw data lies. */
final class RawStoreOption {
    private static final String KEY_VARIABLE = "TSUTAE_S3_ACCESS_KEY";
    private static final String SECRET_VARIABLE = "TSUTAE_S3_SECRET_KEY";

    /** Without this note, forgetting --s3 once would split the raw data between two stores. */
    private static final String OUTSIDE_NOTE = "outside-raw-store.txt";

    @Option(
            names = "--s3",
            paramLabel = "URL",
            description = "A bucket for raw data, as https://HOST/BUCKET, in place of the folder. " + KEY_VARIABLE
                    + " and " + SECRET_VARIABLE + " in the environment sign in to it.")
    private @Nullable URI bucket;

    @Option(names = "--s3-region", paramLabel = "REGION", description = "Its region (default: ${DEFAULT-VALUE}).")
    private String region = "us-east-1";

    BlobStore open(Lifetime lifetime, Path folder, Map<String, String> environment) throws IOException {
        URI url = bucket;
        String key = environment.get(KEY_VARIABLE);
        String secret = environment.get(SECRET_VARIABLE);
        if (url == null && Files.exists(folder.resolve(OUTSIDE_NOTE))) {
            throw new IOException(
                    "this folder was last used with a bucket; give --s3, or delete " + folder.resolve(OUTSIDE_NOTE));
        } else if (url == null) {
            return new FolderBlobStore(folder.resolve("raw"));
        } else if (Files.exists(folder.resolve("raw"))) {
            throw new IOException(
                    "this folder holds raw data of its own; to move it to a bucket, back the server up and restore it with --s3");
        } else if (key == null || secret == null) {
            throw new IllegalArgumentException(
                    "--s3 needs " + KEY_VARIABLE + " and " + SECRET_VARIABLE + " in the environment");
        }
        BlobStore store = lifetime.open(() -> S3BlobStore.connect(url, region, key, secret));
        DurableFiles.write(folder.resolve(OUTSIDE_NOTE), "This folder's raw data is in the bucket given by --s3.\n");
        return store;
    }
}
