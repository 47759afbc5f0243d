package org.talweg.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.talweg.core.Numbers;
import org.talweg.core.run.Reason;
import org.talweg.results.RunRecord;
import org.talweg.results.StoredRuns;
import org.talweg.runner.ResumeReport;
import org.talweg.runner.RunListener;

/** Reports an experiment's progress, and at the end how many problems each solver solved. */
final class RunProgress implements RunListener {
    private static final long NANOS_BETWEEN_REPORTS = TimeUnit.SECONDS.toNanos(2);
    private static final int MOST_ERRORS_SHOWN = 10;

    private final Path file;
    private final PrintWriter err;
    private final long startedAt = System.nanoTime();
    private long reportedAt = startedAt;
    private int reused;
    private int due;
    private int done;
    private int errors;

    RunProgress(Path file, PrintWriter err) {
        this.file = file;
        this.err = err;
    }

    @Override
    public void began(ResumeReport resumeReport, int remaining) {
        reused = resumeReport.reused().count();
        due = remaining;
        resumeReport.note(file).ifPresent(err::println);
    }

    @Override
    public void stored(RunRecord run) {
        Reason reason = run.outcome().reason();
        if ((reason == Reason.ERROR || reason == Reason.REFUSED) && errors++ < MOST_ERRORS_SHOWN) {
            err.println("talweg: warning: " + run.identity().solver() + " on "
                    + run.identity().problemCase() + ": " + run.outcome().message());
        }
        long now = System.nanoTime();
        if (++done == due || done == 1 || now - reportedAt >= NANOS_BETWEEN_REPORTS) {
            reportedAt = now;
            err.println(reused + done + " of " + Numbers.count(reused + due, "run") + " done");
        }
    }

    void summarise(PrintWriter out) {
        printSolved(out, file);
        out.println((done < due ? "Interrupted: " : "") + Numbers.count(done, "run") + " in "
                + Numbers.brief((System.nanoTime() - startedAt) / 1e9) + " s"
                + (reused > 0 ? " and " + reused + " kept" : "")
                + ", stored in " + file);
        if (done < due) {
            out.println("The same command goes on with the other " + Numbers.count(due - done, "run") + ".");
        }
    }

    /** A table of all the runs in a file, and an empty line. */
    static void printSolved(PrintWriter out, Path file) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("solver", "converged")));
        try (StoredRuns runs = new StoredRuns(file)) {
            Map<String, Map<Reason, Integer>> endings = runs.endings();
            for (String solver : runs.header().results().solvers()) {
                Map<Reason, Integer> own = endings.getOrDefault(solver, Map.of());
                rows.add(List.of(solver, count(own, Reason::converged) + " of " + count(own, reason -> true)));
            }
        }
        PlainText.table(out, rows);
        out.println();
    }

    private static int count(Map<Reason, Integer> endings, Predicate<Reason> wanted) {
        return endings.keySet().stream()
                .filter(wanted)
                .mapToInt(reason -> endings.getOrDefault(reason, 0))
                .sum();
    }
}
