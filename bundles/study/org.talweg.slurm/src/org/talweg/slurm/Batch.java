package org.talweg.slurm;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * The missing runs of one results file, split into tasks, and what has been submitted of them.
 *
 * @param id tells this batch's files and jobs from those of any other
 * @param work what is computed; like the other names here, it is a key of {@code batch.json}
 * @param missing how many runs it is to do
 * @param tasks into how many tasks they are split
 * @param largestArray the most tasks that the site allows in an array, or 0 if it allows no arrays
 * @param options what the user asked for
 * @param sbatchVariables the variables that steered sbatch then, so that any later shell submits alike
 * @param arrays what has been submitted, the oldest first
 * @param cancelled whether nothing more is to be submitted
 */
record Batch(
        String id,
        BatchDefinition work,
        int missing,
        int tasks,
        int largestArray,
        SlurmOptions options,
        Map<String, String> sbatchVariables,
        List<JobArray> arrays,
        boolean cancelled) {
    private static final int MOST_STANDARD_TASKS = 100;
    private static final int MOST_ARRAYS_AT_ONCE = 10;

    Batch {
        sbatchVariables = Map.copyOf(sbatchVariables);
        arrays = List.copyOf(arrays);
    }

    /** A batch with no more tasks than can be submitted at once, so that none depends on someone following it. */
    static Batch of(
            BatchDefinition work, int missing, int largestArray, SlurmOptions options, Map<String, String> variables) {
        int size = Math.max(largestArray, 1);
        // Nothing tells how long a run takes. With √N tasks, a task's start is shared by √N runs.
        int standard = Math.min((int) Math.ceil(Math.sqrt(missing)), MOST_STANDARD_TASKS);
        int wanted = options.tasks() > 0 ? options.tasks() : standard;
        int arrays = options.tasks() == 0 && largestArray > 0 ? 1 : MOST_ARRAYS_AT_ONCE;
        if (options.throttle() > 0) {
            // Slurm throttles each array by itself.
            arrays = Math.min(arrays, Math.ceilDiv(options.throttle(), size));
        }
        int tasks = Math.min(Math.min(wanted, missing), size * arrays);
        String id = HexFormat.of().toHexDigits(new SecureRandom().nextInt());
        return new Batch(id, work, missing, tasks, largestArray, options, variables, List.of(), false);
    }

    /** By this name an array's script is found in the queue, even if sbatch's answer with the job id was lost. */
    String scriptName(JobArray array) {
        return "talweg-" + id + "-" + array.number() + ".sh";
    }

    Batch withTasks(int count) {
        return new Batch(id, work, missing, count, largestArray, options, sbatchVariables, arrays, cancelled);
    }

    Batch withOptions(SlurmOptions newOptions, Map<String, String> variables) {
        return new Batch(id, work, missing, tasks, largestArray, newOptions, variables, arrays, cancelled);
    }

    /** With a further array, or with this in place of the one that has its number. */
    Batch with(JobArray array) {
        List<JobArray> all = new ArrayList<>(arrays);
        if (array.number() > all.size()) {
            all.add(array);
        } else {
            all.set(array.number() - 1, array);
        }
        return new Batch(id, work, missing, tasks, largestArray, options, sbatchVariables, all, cancelled);
    }

    Batch asCancelled() {
        return new Batch(id, work, missing, tasks, largestArray, options, sbatchVariables, arrays, true);
    }
}
