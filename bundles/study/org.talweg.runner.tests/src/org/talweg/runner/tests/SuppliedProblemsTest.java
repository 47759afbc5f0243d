package org.talweg.runner.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Finding;
import org.talweg.experiment.Locations;
import org.talweg.experiment.Plan;
import org.talweg.experiment.ProblemCase;
import org.talweg.model.Experiment;
import org.talweg.results.RunRecord;
import org.talweg.runner.RunExecutor;
import org.talweg.testing.BuiltIns;

class SuppliedProblemsTest {
    @TempDir
    Path folder;

    private static String file(String name, String attributes) {
        return "<problem id='distance-file' " + attributes + "><parameter name='file' value='" + name + "'/></problem>";
    }

    private static String text(String text) {
        return "<problem id='distance-text'><parameter name='text' value='" + text + "'/></problem>";
    }

    private Experiment experiment(String problems) throws IOException {
        return ExperimentFiles.load(Files.writeString(
                folder.resolve("a.experiment"),
                "<talweg:Experiment xmlns:talweg='urn:talweg:experiment:1'><solver id='lbfgs'>"
                        + "<parameter name='memory' value='1|2|3|4'/></solver>" + problems + "</talweg:Experiment>"));
    }

    private Plan plan(String problems) throws IOException {
        return new Plan(experiment(problems), BuiltIns.CATALOG);
    }

    private static RunRecord run(Plan plan, int position) {
        return new RunExecutor(BuiltIns.CATALOG, () -> false).execute(position, plan.request(position));
    }

    private static List<String> labels(Plan plan) {
        assertEquals(List.of(), plan.findings());
        return plan.problems().stream().map(ProblemCase::label).toList();
    }

    @Test
    void aFileBesideTheExperimentGivesTheSizeAndIsParsedOnce() throws IOException {
        Files.writeString(folder.resolve("my \"c\" | d.txt"), "1 2 3");
        int before = Distance.FILES_PARSED.get();
        Plan plan = plan(file("my \"c\" | d.txt", ""));
        assertEquals(List.of("my \"c\" | d.txt"), labels(plan));
        for (int i = 0; i < 4; i++) {
            assertArrayEquals(
                    new double[] {1, 2, 3}, run(plan, i).outcome().best().x(), 1e-5);
        }
        assertEquals(before + 1, Distance.FILES_PARSED.get());
    }

    @Test
    void theKeyCoversTheContentAndNotThePlace() throws IOException {
        Files.writeString(folder.resolve("a"), "1 2");
        Files.writeString(folder.resolve("b"), "1 2");
        Plan first = plan(file("a", ""));
        String key = first.request(0).key();
        assertEquals(key, plan(file("b", "")).request(0).key());
        Files.writeString(folder.resolve("a"), "1 3");
        assertNotEquals(key, plan(file("a", "")).request(0).key());
        assertEquals(
                "a file of a has changed since the run was planned",
                run(first, 0).outcome().message());
    }

    @Test
    void labelsAreShortAndTellProblemsApart() throws IOException {
        Files.writeString(folder.resolve("c"), "1");
        Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("c"), "2");
        Files.writeString(folder.resolve("d"), "3");
        String ones = "1 ".repeat(30);
        String cut = ones.substring(0, 39) + "…";
        assertEquals(
                List.of("c", "c (2)", "Mine", "4|5", cut, cut + " (2)"),
                labels(plan(file("c", "")
                        + file("sub/c", "")
                        + file("d", "label='Mine'")
                        + text("4|5")
                        + text(ones + 1)
                        + text(ones + 2))));
    }

    @Test
    void faultsAreNamed() throws IOException {
        Files.writeString(folder.resolve("c"), "1 2");
        assertEquals(
                Stream.of(
                                "cannot read " + folder.resolve("none") + ": there is no such file or folder",
                                "cannot read " + folder.resolve(".") + ": it is a folder",
                                "n must be 2, not 3",
                                "file must be given")
                        .map("problem distance-file: "::concat)
                        .toList(),
                plan(file("none", "") + file(".", "") + file("c", "sizes='2 3'") + "<problem id='distance-file'/>")
                        .findings()
                        .stream()
                        .map(Finding::message)
                        .toList());
    }

    @Test
    void pathsLeadToTheSameFileAfterAMove() throws IOException {
        Files.writeString(folder.resolve("c"), "1 2");
        Experiment experiment = experiment(file("c", ""));
        Path moved = Files.createDirectory(folder.resolve("sub")).resolve("b.experiment");
        Locations.move(experiment, BuiltIns.CATALOG, moved);
        ExperimentFiles.save(experiment, moved);
        assertTrue(Files.readString(moved).contains("value=\"../c\""));
        assertEquals(List.of("c"), labels(new Plan(ExperimentFiles.load(moved), BuiltIns.CATALOG)));
    }
}
