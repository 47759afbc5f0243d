package org.talweg.slurm;

import java.nio.file.Path;
import java.util.List;

/**
 * What came of a batch.
 *
 * @param file where its runs are: the results file, unless that has meanwhile been given to another experiment
 * @param losses what became of the tasks that were given up
 */
public record BatchOutcome(Path file, List<String> losses) {}
