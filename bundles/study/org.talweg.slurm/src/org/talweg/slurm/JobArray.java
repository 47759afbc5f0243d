package org.talweg.slurm;

import java.util.List;

/**
 * One call of sbatch.
 *
 * @param number its place among the calls of a batch, from 1
 * @param tasks the batch's task for each index of the array
 * @param job Slurm's id, or nothing while it is not known whether Slurm has accepted it
 * @param cluster the cluster that sbatch named, or nothing
 */
record JobArray(int number, List<Integer> tasks, String job, String cluster) {
    JobArray {
        tasks = List.copyOf(tasks);
    }

    boolean isAccepted() {
        return !job.isEmpty();
    }

    JobArray acceptedAs(String newJob, String newCluster) {
        return new JobArray(number, tasks, newJob, newCluster);
    }
}
