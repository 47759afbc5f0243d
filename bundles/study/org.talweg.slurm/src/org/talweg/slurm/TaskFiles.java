package org.talweg.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.talweg.core.FileAccess;
import org.talweg.core.internal.SettingsFile;

/**
 * The files through which a batch and its tasks talk. Each is plain and has one writer, so none needs a lock.
 *
 * <pre>
 * experiment, missing, home/      what the tasks are given: the text, the positions, settings and plug-ins
 * collected.results               the header, and at the end the runs; no task opens it
 * talweg-ID-ARRAY.sh              the job scripts
 * logs/ARRAY-INDEX.log            what each job printed
 * tasks/TASK.progress             how many runs the task has saved; there once it has started
 * tasks/TASK.finished, .failed    it has saved them all; an attempt has ended by a fault of its own
 * tasks/TASK.ATTEMPT.runs         the runs
 * </pre>
 */
record TaskFiles(Path path) {
    private static final int LOG_BYTES_READ = 1 << 16;
    private static final int LOG_LINES_SHOWN = 6;

    /** What the tasks have reported, by task. */
    record Reports(Map<Integer, Integer> saved, Set<Integer> finished, Set<Integer> failed) {}

    /** Makes the folder, with copies of all that the user might change while the tasks wait. */
    void create(String experiment, BitSet missing, Path pluginFolder) {
        Path home = path.resolve("home");
        try {
            for (Path folder : List.of(logs(), tasks(), home.resolve(pluginFolder.getFileName()))) {
                Files.createDirectories(folder);
            }
            if (Files.exists(SettingsFile.file())) {
                Files.copy(SettingsFile.file(), home.resolve(SettingsFile.file().getFileName()));
            }
            for (Path jar : list(pluginFolder, "*.jar")) {
                // Their dates decide which of two plug-ins keeps an id.
                Path copy = home.resolve(pluginFolder.getFileName()).resolve(jar.getFileName());
                Files.setLastModifiedTime(Files.copy(jar, copy), Files.getLastModifiedTime(jar));
            }
        } catch (IOException e) {
            throw FileAccess.failure("write", path, e);
        }
        FileAccess.replace(path.resolve("experiment"), experiment);
        FileAccess.replace(path.resolve("missing"), missing.toByteArray());
    }

    String experiment() {
        return new String(read("experiment"), StandardCharsets.UTF_8);
    }

    BitSet missing() {
        return BitSet.valueOf(read("missing"));
    }

    Path collected() {
        return path.resolve("collected.results");
    }

    Path logs() {
        return path.resolve("logs");
    }

    /**
     * The same logs as a file name pattern of sbatch, so that Slurm adds its own remarks. Those are dropped if the path
     * has a % or a backslash: no pattern holds both a backslash and the index, and a relative one fails alike.
     */
    String logPattern(JobArray array, boolean asArray) {
        return path.toString().contains("%") || path.toString().contains("\\")
                ? "/dev/null"
                : logs().resolve(array.number() + (asArray ? "-%a.log" : "-0.log"))
                        .toString();
    }

    Path log(JobArray array, int task) {
        return logs().resolve(array.number() + "-" + array.tasks().indexOf(task) + ".log");
    }

    /** The last lines of a log, without the frames of stack traces. */
    static List<String> tail(Path log) {
        try (InputStream stream = Files.newInputStream(log)) {
            stream.skipNBytes(Math.max(0, Files.size(log) - LOG_BYTES_READ));
            List<String> lines = new String(stream.readNBytes(LOG_BYTES_READ), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.matches("\\s+(at |\\.\\.\\. ).*"))
                    .toList();
            return lines.subList(Math.max(0, lines.size() - LOG_LINES_SHOWN), lines.size());
        } catch (IOException e) {
            return List.of();
        }
    }

    /** A name of its own for each start of a task, since one that Slurm has given up may still be writing. */
    Path newRunsFile(int task) {
        return tasks().resolve(task + "." + UUID.randomUUID() + ".runs");
    }

    List<Path> runsFiles(int task) {
        return list(tasks(), task + ".*.runs");
    }

    List<Path> runsFiles() {
        return list(tasks(), "*.runs");
    }

    void reportProgress(int task, int saved) {
        FileAccess.replace(tasks().resolve(task + ".progress"), saved + "\n");
    }

    void reportFinished(int task) {
        FileAccess.replace(tasks().resolve(task + ".finished"), "");
    }

    /** By listing the folder, for which NFS asks its server, while it may remember that a single name is absent. */
    Reports reports() {
        Reports reports = new Reports(new HashMap<>(), new HashSet<>(), new HashSet<>());
        for (Path file : list(tasks(), "*.{progress,finished,failed}")) {
            String[] name = String.valueOf(file.getFileName()).split("\\.");
            if (name[0].matches("\\d{1,9}")) {
                int task = Integer.parseInt(name[0]);
                switch (name[1]) {
                    case "finished" -> reports.finished().add(task);
                    case "failed" -> reports.failed().add(task);
                    default -> reports.saved().put(task, countIn(file));
                }
            }
        }
        return reports;
    }

    private static int countIn(Path file) {
        try {
            return Integer.parseInt(Files.readString(file).strip());
        } catch (IOException | NumberFormatException e) {
            // NFS fails the reading of a file that is replaced meanwhile. The count is only shown.
            return 0;
        }
    }

    private Path tasks() {
        return path.resolve("tasks");
    }

    private byte[] read(String name) {
        try {
            return Files.readAllBytes(path.resolve(name));
        } catch (IOException e) {
            throw FileAccess.failure("read", path.resolve(name), e);
        }
    }

    private static List<Path> list(Path folder, String glob) {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
            entries.forEach(files::add);
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException e) {
            throw FileAccess.failure("read", folder, e);
        }
        return files.stream().sorted().toList();
    }
}
