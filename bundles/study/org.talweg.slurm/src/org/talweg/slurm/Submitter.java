package org.talweg.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;

/** Puts tasks in the queue, within the site's limits and the user's throttle. For the holder of the folder's lock. */
final class Submitter {
    private final BatchFolder folder;
    private final Slurm slurm;
    private final Consumer<String> notes;

    /** The size of array to try next, since a limit on submitted jobs cannot be read without accounting. */
    private int room = Integer.MAX_VALUE;

    Submitter(BatchFolder folder, Slurm slurm, Consumer<String> notes) {
        this.folder = folder;
        this.slurm = slurm;
        this.notes = notes;
    }

    /**
     * Submits as many of the tasks as can be now, and saves the batch.
     *
     * @param queued how many other tasks are in the queue
     * @throws InputException if Slurm refuses them
     */
    Batch submit(Batch before, List<Integer> tasks, int queued) {
        Batch batch = before;
        int throttle = batch.options().throttle();
        int free = throttle > 0 ? throttle - queued : Integer.MAX_VALUE;
        boolean limited = false;
        List<Integer> rest = tasks;
        while (!rest.isEmpty() && free > 0) {
            int size = Math.min(rest.size(), Math.clamp(batch.largestArray(), 1, room));
            JobArray array = new JobArray(batch.arrays().size() + 1, rest.subList(0, size), "", "");
            Slurm.Answer answer = send(batch, array, free);
            if (answer.verdict() == Slurm.Verdict.ACCEPTED) {
                batch = accept(batch, array, answer);
                rest = limited ? List.of() : rest.subList(size, rest.size());
                room = limited ? size : (int) Math.min(2L * room, Integer.MAX_VALUE);
                free -= size;
            } else if (answer.verdict() == Slurm.Verdict.OVER_LIMIT && size > 1) {
                limited = true;
                room = size / 2;
                // While no task has started the runs can be split anew, so that none has to wait outside the queue.
                batch = folder.save(batch.arrays().isEmpty() ? batch.withTasks(room) : batch);
            } else {
                return postpone(batch, array, answer);
            }
        }
        return batch;
    }

    private Slurm.Answer send(Batch batch, JobArray array, int free) {
        Path files = folder.filesOf(batch).path();
        Path script = files.resolve(batch.scriptName(array));
        FileAccess.replace(script, JobScript.of(batch, array, files));
        List<String> options = new ArrayList<>();
        if (batch.options().threads() > 0) {
            options.add("--cpus-per-task=" + batch.options().threads());
        }
        options.addAll(batch.options().sbatch());
        int size = array.tasks().size();
        boolean asArray = batch.largestArray() > 0 && size > 1;
        if (asArray) {
            options.add("--array=0-" + (size - 1) + (size > free ? "%" + free : ""));
        }
        options.addAll(List.of(
                "--chdir=" + files,
                "--output=" + folder.filesOf(batch).logPattern(array, asArray),
                "--open-mode=append"));
        // Saved first, so that the job is looked for if this process dies before sbatch answers.
        folder.save(batch.with(array));
        try {
            return slurm.submit(options, script, batch.sbatchVariables());
        } catch (InputException e) {
            folder.save(batch);
            throw e;
        }
    }

    private Batch accept(Batch batch, JobArray array, Slurm.Answer answer) {
        Batch accepted = folder.save(batch.with(array.acceptedAs(answer.job(), answer.cluster())));
        answer.message().lines().forEach(notes);
        notes.accept("Submitted " + Numbers.count(array.tasks().size(), "task") + " as job " + answer.job());
        return accepted;
    }

    private Batch postpone(Batch batch, JobArray array, Slurm.Answer answer) {
        if (answer.verdict() == Slurm.Verdict.UNCERTAIN) {
            notes.accept("Slurm did not confirm a submission; the queue will tell. " + answer.message());
            return batch.with(array);
        }
        folder.save(batch);
        if (answer.verdict() == Slurm.Verdict.REFUSED || batch.arrays().isEmpty()) {
            throw new InputException("Slurm refused the job:\n" + answer.message());
        }
        room = answer.verdict() == Slurm.Verdict.OVER_LIMIT ? 1 : room;
        notes.accept("Slurm takes no more jobs now, so the rest will follow. " + answer.message());
        return batch;
    }
}
