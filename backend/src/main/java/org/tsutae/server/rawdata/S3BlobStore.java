package org.tsutae.server.rawdata;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tsutae.protocol.Sha256;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.defaultsmode.DefaultsMode;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;

/** Keeps each blob as {@code PATIENT/abcdef…} in a bucket of an S3-compatible store. */
public final class S3BlobStore implements BlobStore, Closeable {
    private static final Pattern BUCKET = Pattern.compile("/([a-z0-9][a-z0-9.-]{2,62})/?");

    private final S3Client client;
    private final String bucket;

    private S3BlobStore(S3Client client, String bucket) {
        this.client = client;
        this.bucket = bucket;
    }

    /** Reaches the bucket at once. With its credentials and region given, the client asks no other host for them. */
    public static S3BlobStore connect(URI url, String region, String accessKey, String secretKey) throws IOException {
        Matcher bucket = BUCKET.matcher(String.valueOf(url.getPath()));
        if (!String.valueOf(url.getScheme()).matches("https?")
                || url.getHost() == null
                || url.getUserInfo() != null
                || !bucket.matches()) {
            throw new IllegalArgumentException("--s3 must look like https://s3.clinic.example/BUCKET");
        }
        S3BlobStore store = new S3BlobStore(
                S3Client.builder()
                        .endpointOverride(URI.create(url.getScheme() + "://" + url.getRawAuthority()))
                        .region(Region.of(region))
                        .defaultsMode(DefaultsMode.STANDARD)
                        .credentialsProvider(
                                StaticCredentialsProvider.create(AwsBasicCredentials.create(accessKey, secretKey)))
                        // Many compatible stores know neither these checksums nor chunks, and every blob has its own
                        // hash.
                        .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                        .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
                        .serviceConfiguration(
                                s3 -> s3.pathStyleAccessEnabled(true).chunkedEncodingEnabled(false))
                        .httpClientBuilder(UrlConnectionHttpClient.builder().socketTimeout(Duration.ofSeconds(20)))
                        .build(),
                bucket.group(1));
        try {
            store.call(() ->
                    store.client.listObjectsV2(list -> list.bucket(store.bucket).maxKeys(1)));
            return store;
        } catch (IOException e) {
            store.close();
            throw e;
        }
    }

    @Override
    public void put(UUID patientId, Map<Sha256, byte[]> blobs) throws IOException {
        for (Map.Entry<Sha256, byte[]> blob : blobs.entrySet()) {
            call(() -> client.putObject(
                    put -> put.bucket(bucket).key(key(patientId, blob.getKey())),
                    RequestBody.fromBytes(blob.getValue())));
        }
    }

    @Override
    public Optional<byte[]> get(UUID patientId, Sha256 name) throws IOException {
        return call(() -> {
            try {
                return Optional.of(
                        client.getObjectAsBytes(get -> get.bucket(bucket).key(key(patientId, name)))
                                .asByteArrayUnsafe());
            } catch (NoSuchKeyException e) {
                return Optional.empty();
            }
        });
    }

    @Override
    public void delete(UUID patientId, Set<Sha256> names) throws IOException {
        for (Sha256 name : names) {
            call(() -> client.deleteObject(delete -> delete.bucket(bucket).key(key(patientId, name))));
        }
    }

    @Override
    public void close() {
        client.close();
    }

    private static String key(UUID patientId, Sha256 name) {
        return patientId + "/" + name;
    }

    private <T> T call(Supplier<T> request) throws IOException {
        try {
            return request.get();
        } catch (SdkException e) {
            throw new IOException("cannot use the bucket " + bucket + ": " + e.getMessage(), e);
        }
    }
}
