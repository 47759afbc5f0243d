package org.talweg.slurm;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.talweg.results.Header;
import org.talweg.results.Merger;
import org.talweg.results.Results;
import org.talweg.results.RunJournal;
import org.talweg.results.StoredRuns;

/** Ends a batch, and brings its runs into the results file. For the holder of the folder's lock. */
final class Collector {
    /** Together longer than the 30 seconds after which Slurm, by default, kills a job that it has told to end. */
    private static final List<Integer> SECONDS_BETWEEN_POLLS = List.of(1, 2, 4, 8, 16, 16);

    private final Path results;
    private final BatchFolder folder;
    private final Host host;
    private final Consumer<String> notes;

    Collector(Path results, BatchFolder folder, Host host, Consumer<String> notes) {
        this.results = results;
        this.folder = folder;
        this.host = host;
        this.notes = notes;
    }

    BatchOutcome nothing() {
        return new BatchOutcome(results, List.of());
    }

    /** Each step can be repeated, and the tasks' files go last, so a crash at any moment loses nothing. */
    BatchOutcome collect(Batch batch, List<String> losses) {
        TaskFiles files = folder.filesOf(batch);
        RunJournal.gather(files.runsFiles(), files.collected());
        Path target = results;
        if (Files.exists(results) && !identityOf(results).equals(identityOf(files.collected()))) {
            String stem = String.valueOf(results.getFileName()).replaceFirst("(?i)\\.results$", "");
            target = results.resolveSibling(stem + ".slurm-" + batch.id() + Results.EXTENSION);
            notes.accept(results + " now holds another version of the experiment, so the batch's runs go to " + target);
        }
        Merger.merge(List.of(files.collected()), target);
        folder.remove(batch, !losses.isEmpty());
        return new BatchOutcome(target, losses);
    }

    /** Cancels the jobs, lets them save what they have, and collects that. */
    BatchOutcome cancel(Batch saved) {
        Batch batch = folder.save(saved.asCancelled());
        QueueReader reader = new QueueReader(host);
        for (int seconds : SECONDS_BETWEEN_POLLS) {
            List<QueueEntry> unended = reader.read(batch).unended();
            if (unended.isEmpty()) {
                break;
            }
            reader.cancel(unended.stream().filter(entry -> !entry.isEnding()).toList(), QueueEntry::job);
            host.sleep(Duration.ofSeconds(seconds));
        }
        return collect(batch, List.of());
    }

    private static List<Object> identityOf(Path file) {
        try (StoredRuns runs = new StoredRuns(file)) {
            Header header = runs.header();
            return List.of(header.results().experiment(), header.fingerprints());
        }
    }
}
