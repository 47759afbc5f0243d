package org.talweg.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.Criteria;
import org.talweg.analysis.FigureKind;
import org.talweg.figure.Figure;
import org.talweg.results.Results;
import org.talweg.results.ResultsReader;
import org.talweg.results.ResultsWriter;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;
import org.talweg.ui.common.chart.FigureChart;
import org.talweg.ui.common.jobs.BackgroundUpdater;
import org.talweg.ui.compare.results.RunTable;

/** Times the window's own table and chart on a large results file, from the request until they are painted. */
public final class ResultsBenchmark {
    private static final int RUNS = 100_000;
    private static final int PROBLEM_COLUMN = 0;
    private static final int EVALUATIONS_COLUMN = 4;
    private static final OperatingSystemMXBean SYSTEM =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

    private ResultsBenchmark() {}

    /** With two files, repeats the first one's runs to fill the second. With one, times it. */
    public static void main(String[] arguments) {
        if (arguments.length == 2) {
            enlarge(ResultsReader.read(Path.of(arguments[0])), Path.of(arguments[1]));
        } else {
            time(Path.of(arguments[0]));
        }
    }

    /** Each repeat passes for another start, and keeps its whole trace. */
    private static void enlarge(Results small, Path file) {
        Results header = new Results(small.experiment(), small.versions(), small.solvers(), RUNS, List.of());
        try (ResultsWriter writer = ResultsWriter.create(file, header)) {
            for (int i = 0; i < RUNS; i++) {
                RunRecord run = small.runs().get(i % small.runs().size());
                RunIdentity was = run.identity();
                RunIdentity identity = new RunIdentity(
                        was.key() + i,
                        was.description(),
                        was.solver(),
                        was.solverSpec(),
                        was.lineSearch(),
                        was.problem(),
                        was.n(),
                        "repeat " + i / small.runs().size());
                writer.add(new RunRecord(i, identity, run.knownMinimum(), run.outcome(), run.trace()));
            }
        }
    }

    private static void time(Path file) {
        // As the workbench does when it starts.
        ResultsReader.prepare();
        Shell shell = new Shell(new Display());
        shell.setLayout(new FillLayout(SWT.VERTICAL));
        RunTable table = new RunTable(shell, selection -> {});
        FigureChart chart = new FigureChart(shell, new Label(shell, SWT.NONE));
        shell.setSize(900, 760);
        shell.open();
        System.out.printf(
                "%-22s %8s %8s %18s%n", file.toFile().length() / 1_000_000 + " MB", "s", "CPU s", "UI thread, CPU s");
        step(shell, "(an empty window)", () -> chart.show(Figure.empty("")));
        AtomicReference<Results> results = new AtomicReference<>();
        BackgroundUpdater<Results> reader = new BackgroundUpdater<>(shell, read -> {
            results.set(read);
            table.show(read.runs(), List.of());
        });
        step(shell, "open", () -> reader.request(() -> ResultsReader.read(file)));
        for (int column : List.of(EVALUATIONS_COLUMN, PROBLEM_COLUMN)) {
            step(
                    shell,
                    "sort by " + table.control().getColumn(column).getText(),
                    () -> table.control().getColumn(column).notifyListeners(SWT.Selection, new Event()));
        }
        step(
                shell,
                "draw the profile",
                () -> new BackgroundUpdater<Figure>(shell, chart::show)
                        .request(() ->
                                FigureKind.PERFORMANCE_PROFILE.of(Comparison.of(results.get(), Criteria.DEFAULT))));
        System.out.println(table.control().getItemCount() + " runs");
        System.exit(table.control().getItemCount() == RUNS ? 0 : 1);
    }

    private static void step(Shell shell, String name, Runnable request) {
        long start = System.nanoTime();
        long all = SYSTEM.getProcessCpuTime();
        long own = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        request.run();
        Display display = shell.getDisplay();
        while (!BackgroundUpdater.isIdle(display)) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        // GTK paints with its next frame.
        boolean[] painted = {false};
        display.addFilter(SWT.Paint, event -> painted[0] = true);
        shell.redraw(0, 0, shell.getSize().x, shell.getSize().y, true);
        while (!painted[0]) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        System.out.printf(
                "%-22s %8.2f %8.2f %18.2f%n",
                name,
                (System.nanoTime() - start) / 1e9,
                (SYSTEM.getProcessCpuTime() - all) / 1e9,
                (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - own) / 1e9);
    }
}
