package org.tsutae.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DurableFilesTest {
    @TempDir
    Path folder;

    @Test
    void writesAllForTheOwnerAloneAndReplacesWhatWasThere() throws IOException {
        Files.write(folder.resolve("a"), new byte[] {9, 9, 9});
        DurableFiles.writeAll(folder, Map.of("a", new byte[] {1}, "b", new byte[] {2, 3}));

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
        assertThat(folder.resolve("a")).hasBinaryContent(new byte[] {1});
        assertThat(folder.resolve("b")).hasBinaryContent(new byte[] {2, 3});
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("a"))))
                .isEqualTo("rw-------");
    }

    @Test
    void aWriteThatFailsLeavesNoDraft() throws IOException {
        Files.createDirectories(folder.resolve("taken/within"));

        assertThatThrownBy(() -> DurableFiles.writeAll(folder, Map.of("taken", new byte[] {1})))
                .isInstanceOf(IOException.class);
        assertThat(folder.toFile().list()).containsExactly("taken");
    }

    @Test
    void deletesDraftsAndNothingElse() throws IOException {
        DurableFiles.write(folder.resolve("kept"), "whole");
        Files.writeString(folder.resolve(".draft-1f"), "ha");
        DurableFiles.deleteDrafts(folder);
        DurableFiles.deleteDrafts(folder.resolve("absent"));

        assertThat(folder.toFile().list()).containsExactly("kept");
    }
}
