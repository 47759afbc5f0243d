package org.talweg.ui.compare.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.talweg.core.Numbers;
import org.talweg.results.ResultsWriter;
import org.talweg.results.ReusedRuns;
import org.talweg.runner.ResumeOptions;
import org.talweg.runner.ResumeReport;

/** The short text under the table that says how many stored runs were reused, and why others were not. */
final class ResumeSummary {
    private ResumeSummary() {}

    static String of(ResumeReport report, int remaining, ResumeOptions options, Path file) {
        ReusedRuns reused = report.reused();
        List<String> sentences = new ArrayList<>();
        if (reused.count() > 0) {
            sentences.add("Kept " + Numbers.count(reused.count(), "run") + ".");
        }
        if (reused.setAside() > 0) {
            sentences.add("Set " + reused.setAside() + " aside in "
                    + ResultsWriter.backupOf(file).getFileName() + ", as " + cause(report.changed(), options)
                    + ".");
        } else if (remaining == 0) {
            sentences.add(
                    options.failed()
                            ? "None is missing; Run > Run Afresh repeats them all."
                            : "None had an error or was refused.");
        } else if (reused.count() > 0) {
            sentences.add("The file lacked the other " + remaining + ".");
        }
        return String.join(" ", sentences);
    }

    private static String cause(List<String> changed, ResumeOptions options) {
        if (!changed.isEmpty()) {
            return "the code of " + changed.getFirst()
                    + (changed.size() > 1 ? " and " + (changed.size() - 1) + " more" : "") + " has changed";
        }
        return options.failed() ? "the experiment has changed" : "they had failed or changed";
    }
}
