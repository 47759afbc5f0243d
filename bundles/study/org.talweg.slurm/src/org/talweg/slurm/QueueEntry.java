package org.talweg.slurm;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * A job, or one index of an array, as squeue lists it.
 *
 * @param job the id of the job or the whole array
 * @param index the index in the array, or 0 for a plain job
 * @param id the id by which scancel knows it
 * @param state such as {@code RUNNING}
 * @param reason why it waits
 * @param script the path of its script
 * @param cluster the cluster that was asked, or nothing for the local one
 */
record QueueEntry(String job, int index, String id, String state, String reason, String script, String cluster) {
    /** The states from which a job does not return by itself. Any other, also a new one, counts as alive. */
    private static final Set<String> ENDED = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "TIMEOUT");

    private static final Pattern HELD_BY_SLURM = Pattern.compile("(?i).*(requeued.held|JobHoldMaxRequeue).*");

    boolean hasEnded() {
        return ENDED.contains(state);
    }

    boolean isWaiting() {
        return "PENDING".equals(state) || state.startsWith("REQUEUE");
    }

    /** Slurm holds a job whose launch has failed until a person releases it. */
    boolean isStuck() {
        return "SPECIAL_EXIT".equals(state)
                || isWaiting() && HELD_BY_SLURM.matcher(reason).matches();
    }

    /** Its processes are being ended. On a dead node it can stay so. */
    boolean isEnding() {
        return "COMPLETING".equals(state);
    }
}
