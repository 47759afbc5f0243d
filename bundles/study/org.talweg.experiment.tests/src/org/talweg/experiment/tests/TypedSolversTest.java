package org.talweg.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.catalog.Spec;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.experiment.SolverCase;
import org.talweg.model.Experiment;
import org.talweg.testing.BuiltIns;

/** Solvers that take formulas, in an experiment. */
class TypedSolversTest {
    private static final String LONG = "dy = dot(d, y);&#xA;max(0, dot(g, y) / dy - 2*dot(y, y)*dot(g, d) / dy^2, %s)";

    @TempDir
    Path folder;

    private Experiment load(String... solvers) throws IOException {
        return ExperimentFiles.load(Files.writeString(
                folder.resolve("typed.experiment"),
                "<talweg:Experiment xmlns:talweg=\"urn:talweg:experiment:1\">\n" + String.join("\n", solvers)
                        + "\n<problem id=\"rosenbrock\"/></talweg:Experiment>"));
    }

    private static String solver(String beta, String more) {
        return "<solver id=\"cg-formula\">\n<parameter name=\"beta\" value=\"" + beta + "\"/>" + more + "</solver>";
    }

    @Test
    void ownParametersAreSweptAndLabelsDiffer() throws IOException {
        Plan plan = new Plan(
                load(
                        solver("dot(g, y - t*s)/dot(d, y)", "<parameter name=\"t\" value=\"0.1 | n\"/>"),
                        solver("k == 0 || f > 1", ""),
                        solver(LONG.formatted("0.1"), ""),
                        solver(LONG.formatted("0.2"), ""),
                        "<solver id='cg-formula'><parameter name='restart' value='k > 3'/></solver>"),
                BuiltIns.CATALOG);
        assertEquals(List.of(), plan.findings());
        assertEquals(
                List.of(
                        "t=0.1 beta=dot(g, y - t*s)/dot(d, y)",
                        "t=n beta=dot(g, y - t*s)/dot(d, y)",
                        "beta=k == 0 || f > 1",
                        "beta=dy = dot(d, y); max(0, dot(g, y) / dy - 2*dot(y…",
                        "beta=dy = dot(d, y); max(0, dot(g, y) / dy - 2*dot(y… (2)",
                        "cg-formula restart=k > 3"),
                plan.solvers().stream().map(SolverCase::label).toList());
        assertEquals(
                "2",
                plan.solvers()
                        .get(1)
                        .setUp(BuiltIns.CATALOG, 2)
                        .spec()
                        .settings()
                        .get("t"));
    }

    @Test
    void theSameFormulaTwiceIsStillAMistake() throws IOException {
        Plan plan = new Plan(load(solver("0.5", ""), solver("0.5", "")), BuiltIns.CATALOG);
        assertTrue(plan.findings().getFirst().message().startsWith("two solvers are called"));
    }

    @Test
    void aFormulaKeepsItsLinesWhenSaved() throws IOException {
        Path copy = folder.resolve("copy.experiment");
        ExperimentFiles.save(load(solver(LONG.formatted("k &lt; 1"), "")), copy);
        assertEquals(
                LONG.formatted("k < 1").replace("&#xA;", "\n"),
                ExperimentFiles.load(copy)
                        .getSolvers()
                        .getFirst()
                        .getParameters()
                        .getFirst()
                        .getValue());
    }

    @Test
    void aMistakeIsPlacedAtItsParameter() throws IOException {
        Plan plan = new Plan(
                load(solver("2*g", ""), solver("0", "\n<parameter name=\"t\" value=\"1\"/>")), BuiltIns.CATALOG);
        List<String> found = plan.findings().stream()
                .map(finding -> finding.placedIn(Path.of("x")))
                .toList();
        assertTrue(found.get(0).startsWith("x, line 3: solver cg-formula: beta, column 1"), found.get(0));
        assertTrue(found.get(1).startsWith("x, line 6: solver cg-formula: no formula uses t"), found.get(1));
    }

    @Test
    void theOrderOfOwnParametersChangesNoRun() {
        Function<String, String> canonical = own -> BuiltIns.CATALOG
                .solver(Spec.parse("cg-formula beta=a*b " + own), Optional.empty(), 2)
                .spec()
                .toString();
        assertEquals(canonical.apply("a=0.5 b=1"), canonical.apply("b=1.0 a=5e-1"));
    }
}
