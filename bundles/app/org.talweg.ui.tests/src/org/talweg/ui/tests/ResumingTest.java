package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.results.Results;
import org.talweg.results.ResultsWriter;
import org.talweg.ui.compare.editor.ExperimentEditors;
import org.talweg.ui.compare.results.ResultsView;

/** A reused run is told from a repeated one by its time, which is unchanged. */
@ExtendWith(CleanLog.class)
class ResumingTest {
    @TempDir
    Path folder;

    @BeforeEach
    void runThreeSolversOfWhichOneIsRefused() throws Exception {
        User.page().closeAllEditors(false);
        User.open(Files.writeString(folder.resolve("a.experiment"), """
                <t:Experiment xmlns:t='urn:talweg:experiment:1'>
                  <solver id='bfgs'/><solver id='lbfgs'/><solver id='gauss-newton'/>
                  <problem id='formula'><parameter name='f' value='exp(x) - x + y^2'/></problem>
                </t:Experiment>"""));
        User.settle();
        User.page().showView(ResultsView.ID);
        run("run");
    }

    @AfterEach
    void closeTheEditor() {
        User.page().closeAllEditors(false);
    }

    private static void run(String command) throws Exception {
        User.waitUntil(
                "it can run",
                () -> ExperimentEditors.active(User.page()).orElseThrow().canRun());
        User.command("org.talweg.ui." + command);
        User.waitUntil("the run has ended", () -> !User.isRunning());
    }

    private static List<Double> seconds() {
        assertEquals(
                3, User.visible(User.tab("Results"), Table.class).getFirst().getItemCount());
        return User.results().runs().stream()
                .map(run -> run.outcome().seconds())
                .toList();
    }

    private static void assertSays(String words) {
        assertTrue(User.resultsStatus().contains(words), User.resultsStatus());
    }

    @Test
    void runKeepsWhatIsFinishedAndSaysWhyItRepeatsTheRest() throws Exception {
        List<Double> first = seconds();
        run("run");
        assertEquals(first, seconds());
        assertSays("Kept 3 runs. None is missing");

        User.select(User.tab("a.experiment"), "lbfgs");
        User.type("memory", "2");
        run("run");
        assertEquals(first.get(0), seconds().get(0));
        assertNotEquals(first.get(1), seconds().get(1));
        assertSays("Kept 2 runs. Set 1 aside in a.results.bak, as the experiment has changed.");

        run("retryErrors");
        assertEquals(first.get(0), seconds().get(0));
        assertSays("Kept 2 runs. Set 1 aside in a.results.bak, as they had failed");

        run("runAfresh");
        assertNotEquals(first.get(0), seconds().get(0));
    }

    @Test
    void aFileThatAnotherIsWritingIsLeftAloneAndFollowed() {
        Results before = User.results();
        try (ResultsWriter other = ResultsWriter.create(folder.resolve("a.results"), before.withRuns(List.of()))) {
            String said = User.answering("OK", () -> User.press("Run"));
            assertTrue(said.contains("is being written by another run"), said);
            other.add(before.runs().get(1));
            User.waitUntil("its run is shown", () -> User.resultsStatus().contains("1 of 3 runs"));
        }
    }
}
