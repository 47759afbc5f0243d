package org.talweg.slurm;

import java.util.List;
import java.util.regex.Pattern;
import org.talweg.core.InputException;

/**
 * What the user asks of the cluster.
 *
 * @param sbatch options for sbatch, one word each
 * @param tasks into how many tasks the runs are split, or 0 for the standard number
 * @param throttle how many tasks may run at once, or 0 for any number
 * @param retries how often a task that was lost is submitted again
 * @param threads how many runs go at once in a task, or 0 for as many as it has processors
 */
public record SlurmOptions(List<String> sbatch, int tasks, int throttle, int retries, int threads) {
    /** Those of a bare {@code --slurm}. */
    public static final SlurmOptions STANDARD = new SlurmOptions(List.of(), 0, 0, 3, 0);

    private static final Pattern ONE_OPTION = Pattern.compile("--\\w[\\w-]*(=.*)?|-\\w(\\S.*)?", Pattern.DOTALL);
    private static final Pattern RESERVED =
            Pattern.compile("--(array|chdir|error|open-mode|output|test-only|wait|wrap)(=.*)?|-[aDeoW].*");

    /** Refuses what is no option of sbatch, and the options on which Talweg's own use of it rests. */
    public SlurmOptions {
        sbatch = List.copyOf(sbatch);
        for (String option : sbatch) {
            if (!ONE_OPTION.matcher(option).matches()) {
                throw new InputException("'" + option + "' is not one option of sbatch; write it as in --qos=long");
            }
            if (RESERVED.matcher(option).matches()) {
                throw new InputException("sbatch's option " + option + " cannot be passed on, since Talweg makes the"
                        + " array, keeps its logs and waits for it; see --tasks, --throttle and --detach");
            }
        }
    }
}
