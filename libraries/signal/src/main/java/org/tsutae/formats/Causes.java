package org.tsutae.formats;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.tsutae.recording.RecordingException;

/** Words a failure for people. Some of the JDK's messages are only a path. */
final class Causes {
    private Causes() {}

    static String of(Throwable failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "it exists already, and is left as it is";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        } else if (!(failure instanceof RecordingException) && failure.getCause() instanceof IOException cause) {
            return of(cause);
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
