package org.talweg.slurm;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;

/** The folder {@code NAME.results.slurm}, which holds the batch of a results file while there is one. */
final class BatchFolder {
    private static final int FORMAT = 1;
    private static final String ID = "\\p{XDigit}{8}";
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(200);
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    private final Path path;

    BatchFolder(Path path) {
        this.path = path;
    }

    static BatchFolder beside(Path results) {
        return new BatchFolder(results.toAbsolutePath().resolveSibling(results.getFileName() + ".slurm"));
    }

    /** The folder in which those files of a batch are. */
    static BatchFolder around(TaskFiles files) {
        return new BatchFolder(files.path().resolveSibling(""));
    }

    /** Each batch has a folder of its own, so that a task that has outlived its batch cannot write to the next. */
    TaskFiles filesOf(Batch batch) {
        return new TaskFiles(path.resolve(batch.id()));
    }

    Optional<Batch> read() {
        try {
            JsonObject json =
                    JsonParser.parseString(Files.readString(stateFile())).getAsJsonObject();
            if (Objects.requireNonNull(json.get("format")).getAsInt() > FORMAT) {
                throw new InputException(stateFile() + " needs a newer Talweg");
            }
            Batch batch = GSON.fromJson(json, Batch.class);
            if (!batch.id().matches(ID) || batch.work().runs() < batch.missing() || batch.tasks() < 1) {
                throw new IllegalArgumentException("its values do not fit together");
            }
            return Optional.of(batch);
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw FileAccess.failure("read", stateFile(), e);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new InputException(
                    stateFile() + " is damaged. Cancel its jobs with scancel, and delete the folder " + path, e);
        }
    }

    Batch save(Batch batch) {
        JsonObject json = GSON.toJsonTree(batch).getAsJsonObject();
        json.addProperty("format", FORMAT);
        FileAccess.replace(stateFile(), GSON.toJson(json) + "\n");
        return batch;
    }

    /** Forgets the batch. Its logs stay if so wished, until another batch is removed with its own. */
    void remove(Batch batch, boolean keepLogs) {
        try {
            Files.deleteIfExists(stateFile());
        } catch (IOException e) {
            throw FileAccess.failure("delete", stateFile(), e);
        }
        Path logs = filesOf(batch).logs();
        Predicate<Path> foreign = file -> path.equals(file.getParent())
                && !String.valueOf(file.getFileName()).matches("lock|" + ID);
        delete(
                path.toFile(),
                file -> foreign.test(file.toPath()) || keepLogs && file.toPath().equals(logs));
    }

    /**
     * Does the work while no other process changes the batch. The lock is the system's, so none outlasts its holder.
     */
    <T> T locked(Host host, Supplier<T> work) {
        Path lock = path.resolve("lock");
        while (true) {
            try {
                if (!Files.isDirectory(path)) {
                    createFolder();
                }
                try (FileChannel channel =
                        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    // The holder may have deleted the file, and a lock on a deleted file excludes nobody.
                    if (tryLock(channel) && Files.exists(lock)) {
                        return work.get();
                    }
                }
            } catch (IOException e) {
                throw FileAccess.failure("write", path, e);
            }
            host.sleep(BETWEEN_TRIES);
        }
    }

    /** Takes away the folder if only its lock is in it. For the lock's holder. */
    void removeIfUnused() {
        if (Arrays.equals(path.toFile().list(), new String[] {"lock"})) {
            delete(path.toFile(), file -> false);
        }
    }

    private void createFolder() throws IOException {
        try {
            Files.createDirectory(path);
        } catch (FileAlreadyExistsException e) {
            if (!Files.isDirectory(path)) {
                throw new InputException(path + " is in the way: the files of the cluster's jobs go in that folder", e);
            }
        }
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            // Lustre, and NFS without its lock service, have no locks. At worst a task is then submitted twice.
            return true;
        }
    }

    /** Deletes what it can. NFS keeps a file that is open somewhere, and leftovers are harmless. */
    private static void delete(File file, Predicate<File> kept) {
        if (!kept.test(file)) {
            File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
            if (children != null) {
                Arrays.stream(children).forEach(child -> delete(child, kept));
            }
            file.delete();
        }
    }

    private Path stateFile() {
        return path.resolve("batch.json");
    }
}
