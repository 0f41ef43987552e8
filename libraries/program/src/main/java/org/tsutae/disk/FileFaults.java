package org.tsutae.disk;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** The commonest file exceptions say only which file. */
public final class FileFaults {
    private FileFaults() {}

    public static String explain(Exception e) {
        if (e instanceof AccessDeniedException) {
            return "no permission for " + e.getMessage();
        } else if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
            return e.getMessage() + " is not a folder";
        } else if (e instanceof NoSuchFileException) {
            return e.getMessage() + " is missing";
        } else if (e instanceof FileSystemException file && file.getReason() == null) {
            return "cannot use " + file.getFile() + " (" + e.getClass().getSimpleName() + ")";
        }
        return Objects.requireNonNullElse(e.getMessage(), e.toString());
    }
}
