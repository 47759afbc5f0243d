package org.talweg.slurm.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.model.Experiment;
import org.talweg.results.Field;
import org.talweg.results.ResultsReader;
import org.talweg.results.TracePoint;
import org.talweg.runner.ExperimentRunner;
import org.talweg.runner.ResumeOptions;
import org.talweg.runner.RunOptions;
import org.talweg.slurm.BatchOutcome;
import org.talweg.slurm.ClusterRequest;
import org.talweg.slurm.ClusterRun;
import org.talweg.slurm.SlurmOptions;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.OwnHome;

/** An experiment of 16 runs in a folder with an awkward name, and a cluster to run it on. */
@ExtendWith(OwnHome.class)
abstract class OnFakeSlurm {
    static final int RUNS = 16;
    static final String BODY = "<solver id='bfgs'/><solver id='lbfgs'/><solver id='cg-hz'/><solver id='newton'/>"
            + "<problem id='wood'/><problem id='rosenbrock'/><problem id='trigonometric' sizes='3 7'/>";

    final FakeSlurm slurm = new FakeSlurm();
    final List<String> notes = new ArrayList<>();
    Path experiment;
    Path results;
    Path plugins;

    @BeforeEach
    final void writeExperiment(@TempDir Path temporary) throws IOException {
        Path folder = Files.createDirectory(temporary.resolve("it's \"$HOME\" `x` 100%a\\\r\n|b"));
        experiment = folder.resolve("a $b.experiment");
        results = ExperimentFiles.resultsBeside(experiment);
        plugins = temporary.resolve("plugins");
        edit(BODY);
        FakeSlurm.LOG.clear();
    }

    final void edit(String body) {
        FileAccess.replace(experiment, "<t:Experiment xmlns:t='urn:talweg:experiment:1'>" + body + "</t:Experiment>");
    }

    /** As a new process would see things. */
    final ClusterRun cluster() {
        return new ClusterRun(results, slurm, notes::add);
    }

    final ExperimentRunner runner() {
        Experiment loaded = ExperimentFiles.load(experiment);
        return new ExperimentRunner(BuiltIns.CATALOG, new Plan(loaded, BuiltIns.CATALOG), ExperimentFiles.text(loaded));
    }

    final ClusterRequest request(String... command) {
        return new ClusterRequest(
                experiment, runner(), ResumeOptions.FINISHED, RunOptions.on(1), List.of(command), plugins);
    }

    static SlurmOptions options(int tasks, int throttle, int retries, String... sbatch) {
        return new SlurmOptions(List.of(sbatch), tasks, throttle, retries, 1);
    }

    final void submit(SlurmOptions options) {
        assertTrue(cluster().submit(request(), options));
    }

    final BatchOutcome collect() {
        return cluster().collect(() -> false).orElseThrow();
    }

    final Path batchFolder() {
        return results.resolveSibling(results.getFileName() + ".slurm");
    }

    final void assertNoted(String text) {
        assertTrue(notes.stream().anyMatch(note -> note.contains(text)), notes::toString);
    }

    static void assertRefused(String text, Executable work) {
        String message = assertThrows(InputException.class, work).getMessage();
        assertTrue(message.contains(text), message);
    }

    /** Collects, which must leave the results of a local run and nothing else. */
    final void assertCompletes() {
        assertEquals(new BatchOutcome(results, List.of()), collect());
        assertEqualsLocal(results);
        assertFalse(Files.exists(batchFolder()));
    }

    final void assertEqualsLocal(Path file) {
        Path local = results.resolveSibling("local.results");
        runner().run(local, 1, () -> false, run -> {});
        assertEquals(
                ResultsReader.read(local).withRuns(List.of()),
                ResultsReader.read(file).withRuns(List.of()));
        assertEquals(rows(local), rows(file));
    }

    /** Everything but times. */
    static List<List<Object>> rows(Path file) {
        return ResultsReader.read(file).runs().stream()
                .map(run -> List.<Object>of(
                        run.position(),
                        run.identity(),
                        Field.ALL.stream()
                                .filter(field -> !field.key().endsWith("seconds"))
                                .map(field -> field.of(run))
                                .toList(),
                        Arrays.toString(run.outcome().best().x()),
                        Arrays.toString(run.outcome().lastIterate().x()),
                        run.trace().stream().map(TracePoint::value).toList()))
                .toList();
    }
}
