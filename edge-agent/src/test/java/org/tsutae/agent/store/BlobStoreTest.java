package org.tsutae.agent.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.protocol.Sha256;

class BlobStoreTest {
    private static final byte[] SAMPLES = {1, 2, 3};

    @TempDir
    Path root;

    private BlobStore blobs;

    @BeforeEach
    void open() throws IOException {
        blobs = BlobStore.open(root);
    }

    @Test
    void noticesDamageAndIsMendedByTheSameBytes() throws IOException {
        Sha256 name = blobs.put(SAMPLES);
        assertThat(name).isEqualTo(Sha256.of(SAMPLES));
        Files.write(root.resolve(name.hex().substring(0, 2)).resolve(name.hex()), new byte[] {1, 2, 4});
        assertThatThrownBy(() -> blobs.get(name))
                .isInstanceOf(StoreException.class)
                .hasMessageEndingWith(name + " is damaged");
        blobs.put(SAMPLES);
        assertThat(blobs.get(name)).isEqualTo(SAMPLES);
    }

    @Test
    void namesWhatIsMissing() {
        Sha256 name = Sha256.of(SAMPLES);
        assertThatThrownBy(() -> blobs.get(name))
                .isInstanceOf(StoreException.class)
                .hasMessageEndingWith(name + " is missing");
    }

    @Test
    void isNotSpoiledByAWriteThatACrashCutShort() throws IOException {
        Files.write(root.resolve("partial"), new byte[1000]);
        assertThat(blobs.get(blobs.put(SAMPLES))).isEqualTo(SAMPLES);
    }

    @Test
    void savesForAThreadThatHasBeenToldToStop() {
        Thread.currentThread().interrupt();
        Sha256 name;
        try {
            name = blobs.put(SAMPLES);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(blobs.get(name)).isEqualTo(SAMPLES);
    }
}
