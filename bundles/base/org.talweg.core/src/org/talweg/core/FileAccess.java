package org.talweg.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes files safely, and words the failures of file access for users. */
public final class FileAccess {
    private FileAccess() {}

    /**
     * The path that a user wrote.
     *
     * @throws InputException if no file can have that name
     */
    public static Path path(String written) {
        try {
            return Path.of(written);
        } catch (InvalidPathException e) {
            throw new InputException("'" + written + "' cannot be the name of a file: " + e.getReason(), e);
        }
    }

    /** For example "cannot read a.experiment: there is no such file or folder". */
    public static InputException failure(String verb, Path file, IOException fault) {
        String cause = switch (fault) {
            case NoSuchFileException missing -> "there is no such file or folder";
            case AccessDeniedException denied -> "permission is denied";
            case FileAlreadyExistsException existing -> existing.getFile() + " is in the way";
            case FileSystemException other when other.getReason() != null -> plain(other.getReason());
            default -> plain(String.valueOf(fault.getMessage()));
        };
        return new InputException("cannot " + verb + " " + file + ": " + cause, fault);
    }

    private static String plain(String reason) {
        return switch (reason) {
            case "No space left on device", "There is not enough space on the disk" -> "the disk is full";
            case "Read-only file system" -> "the disk is read-only";
            default -> reason;
        };
    }

    /**
     * Writes the text as UTF-8 beside the file, and then renames it into place, so that a failure leaves the old
     * contents. A link is followed, and permissions are kept.
     *
     * @throws InputException if the file cannot be written
     */
    public static void replace(Path file, String text) {
        replace(file, (path, options) -> Files.writeString(path, text, options));
    }

    /**
     * The same for any contents.
     *
     * @throws InputException if the file cannot be written
     */
    public static void replace(Path file, byte[] contents) {
        replace(file, (path, options) -> Files.write(path, contents, options));
    }

    private interface Contents {
        void writeTo(Path file, OpenOption... options) throws IOException;
    }

    private static void replace(Path file, Contents contents) {
        try {
            boolean exists = Files.exists(file);
            // A device or pipe must not be renamed over, and a folder or read-only file fails as it should.
            if (exists && !(Files.isRegularFile(file) && Files.isWritable(file))) {
                contents.writeTo(file);
                return;
            }
            Path target = exists ? file.toRealPath() : file;
            Path draft = target.resolveSibling(".talweg-" + UUID.randomUUID() + ".tmp");
            try {
                contents.writeTo(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
                if (exists
                        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (AccessDeniedException e) {
                throw Files.exists(draft)
                        ? e
                        : new FileSystemException(file.toString(), null, "its folder is read-only");
            } finally {
                draft.toFile().delete();
            }
        } catch (IOException e) {
            throw failure("write", file, e);
        }
    }
}
