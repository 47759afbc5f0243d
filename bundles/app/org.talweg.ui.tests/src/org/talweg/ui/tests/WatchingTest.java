package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Sample;
import org.talweg.results.Results;
import org.talweg.results.ResultsWriter;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;
import org.talweg.results.StoredDescription;
import org.talweg.results.TracePoint;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.compare.results.ResultsView;
import org.talweg.ui.compare.results.RunTable;

/** The window follows results files that are written without its knowledge, as by another process. */
@ExtendWith(CleanLog.class)
class WatchingTest {
    private static final List<String> SOLVERS = List.of("first", "second");

    @TempDir
    Path folder;

    private static Results header(int runs) {
        return new Results("", Map.of(), SOLVERS, runs, List.of());
    }

    private static RunRecord run(int position) {
        Sample point = new Sample(new double[1], 0, 0);
        Counts counts = new Counts(count -> position + 1, Map.of());
        return new RunRecord(
                position,
                new RunIdentity(
                        "key" + position,
                        StoredDescription.ofJson("{}"),
                        SOLVERS.get(position % 2),
                        "",
                        "",
                        "p" + position / 2,
                        1,
                        "standard"),
                0,
                new Outcome(Reason.SMALL_GRADIENT, "run " + position, point, point, counts, 1, 0),
                List.of(new TracePoint(0, 1, 1, 1, 0, 1, 1), new TracePoint(1, 2, 2, 2, 1, 0.5, 0)));
    }

    private static Table table() {
        return User.visible(User.tab("Results"), Table.class).getFirst();
    }

    private static void waitForRows(String... evaluations) {
        User.waitUntil(
                "the rows are " + List.of(evaluations),
                () -> Arrays.stream(table().getItems())
                        .map(row -> row.getText(4))
                        .toList()
                        .equals(List.of(evaluations)));
    }

    @Test
    void rowsChartsAndProgressFollowAFileThatIsFilledReplacedAndDeleted() throws Exception {
        Path file = folder.resolve("live.results");
        try (ResultsWriter writer = ResultsWriter.create(file, header(4))) {
            writer.add(run(3));
            User.open(file);
            User.waitUntil(
                    "the file is shown",
                    () -> User.service(ResultsService.class).file().equals(Optional.of(file)));
            User.page().showView(ResultsView.ID);
            waitForRows("4");
            table().setSelection(0);
            User.notify(table());

            writer.add(run(0));
            writer.add(run(2));
            waitForRows("1", "3", "4");
            assertEquals(2, table().getSelectionIndex());
            assertEquals(
                    3,
                    User.visible(User.tab("Results"), ProgressBar.class)
                            .getFirst()
                            .getSelection());
            assertEquals(
                    2,
                    User.visible(User.tab("Convergence"), Chart.class)
                            .getFirst()
                            .getSeriesSet()
                            .getSeries()
                            .length);
        }

        try (ResultsWriter writer = ResultsWriter.create(file, header(2))) {
            writer.add(run(1));
            writer.add(run(0));
        }
        waitForRows("1", "2");
        assertEquals(0, table().getSelectionCount());
        assertTrue(User.resultsStatus().startsWith("live.results: 2 runs, 2 converged. Another program"));
        assertTrue(User.visible(User.tab("Results"), ProgressBar.class).isEmpty());

        Path away = Files.move(file, folder.resolve("away"));
        User.waitUntil("the loss is told", () -> User.resultsStatus().contains("there is no such file"));
        assertEquals(2, table().getItemCount());
        Files.move(away, file);
        User.waitUntil("the file is back", () -> !User.resultsStatus().contains("there is no such file"));
        assertFalse(Files.exists(Path.of(file + "-wal")));
    }

    @Test
    void aTableKeepsItsSelectionWhenManyRowsComeAndGo() {
        Shell shell = new Shell(User.window());
        try {
            List<List<RunRecord>> announced = new ArrayList<>();
            RunTable table = new RunTable(shell, announced::add);
            table.control().setSize(300, 200);
            shell.open();
            List<RunRecord> runs =
                    IntStream.range(0, 25_000).mapToObj(WatchingTest::run).toList();
            for (int count : List.of(10, runs.size(), 10)) {
                table.show(runs.subList(0, count), List.of(runs.get(7)));
                User.settle();
                assertEquals(
                        Integer.toString(count),
                        table.control().getItem(count - 1).getText(4));
                assertEquals(count, table.control().getItemCount());
                assertEquals(7, table.control().getSelectionIndex());
            }
            assertEquals(List.of(), announced);
        } finally {
            shell.dispose();
        }
    }
}
