package org.talweg.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.talweg.core.Numbers;
import org.talweg.results.ResultsWriter;
import org.talweg.results.ReusedRuns;

/**
 * What resuming did with an existing results file.
 *
 * @param reused the runs that are done, and how many were set aside
 * @param changed the solvers, searches and problems whose code has changed, by a name such as {@code solver bfgs}
 */
public record ResumeReport(ReusedRuns reused, List<String> changed) {
    private static final int MOST_NAMED = 3;

    /** A sentence or two for the user; none if the file had no runs. */
    public Optional<String> note(Path file) {
        List<String> sentences = new ArrayList<>();
        if (reused.count() > 0) {
            sentences.add("Keeping " + Numbers.count(reused.count(), "finished run") + ".");
        }
        if (reused.setAside() > 0) {
            String names = String.join(", ", changed.subList(0, Math.min(MOST_NAMED, changed.size())))
                    + (changed.size() > MOST_NAMED ? " and " + (changed.size() - MOST_NAMED) + " more" : "");
            sentences.add("Setting aside " + Numbers.count(reused.setAside(), "run") + " in "
                    + ResultsWriter.backupOf(file).getFileName()
                    + (changed.isEmpty() ? "." : "; the code of " + names + " has changed."));
        }
        return sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
    }
}
