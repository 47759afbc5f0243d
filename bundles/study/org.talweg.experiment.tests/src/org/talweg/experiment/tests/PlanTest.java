package org.talweg.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.core.problem.Problem;
import org.talweg.experiment.Plan;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.SolverCase;
import org.talweg.experiment.StartPoint;
import org.talweg.testing.BuiltIns;

class PlanTest {
    private static final String BFGS = "<solver id='bfgs'/>";
    private static final String WOOD = "<problem id='wood'/>";

    @TempDir
    Path folder;

    @Test
    void sweepsExpandIntoLabelledSolvers() throws IOException {
        Plan plan = SampleExperiments.plan(folder, WOOD + """
                <solver id='lbfgs' label='L'><parameter name='memory' value='3 | 5'/><parameter name='scale' value='0'/>
                  <lineSearch><parameter name='c2' value='0.5|0.9'/></lineSearch></solver>
                <solver id='cg-fr'><parameter name='period' value='n'/><lineSearch id='armijo'/></solver>""");
        assertEquals(
                List.of(
                        "L memory=3 c2=0.5",
                        "L memory=3 c2=0.9",
                        "L memory=5 c2=0.5",
                        "L memory=5 c2=0.9",
                        "cg-fr period=n / armijo"),
                plan.solvers().stream().map(SolverCase::label).toList());
        assertEquals("lbfgs memory=5 scale=false", plan.request(2).solver().toString());
        assertEquals(
                "0.5", plan.request(2).lineSearch().orElseThrow().settings().get("c2"));
        assertEquals("4", plan.request(4).solver().settings().get("period"));
    }

    @Test
    void aFormulaIsSweptOverNumbers() throws IOException {
        Plan plan = SampleExperiments.plan(folder, WOOD + """
                <solver id='broyden-formula'><parameter name='mix' value='0 | 1/2|-1e-1'/></solver>""");
        assertEquals(
                List.of("broyden-formula mix=0", "broyden-formula mix=1/2", "broyden-formula mix=-1e-1"),
                plan.solvers().stream().map(SolverCase::label).toList());
    }

    @Test
    void labelsStayOnOneLine() throws IOException {
        Plan plan = SampleExperiments.plan(
                folder, "<solver id='bfgs' label='a&#13;&#10;b&#9;c'/><problem id='wood' label='d&#10;e'/>");
        assertEquals("a b c", plan.solvers().getFirst().label());
        assertEquals("d e", plan.problems().getFirst().label());
    }

    @Test
    void aCollectionTakesTheSizesThatItsProblemsCan() throws IOException {
        Plan plan = SampleExperiments.plan(folder, BFGS + "<problem collection='mgh' sizes='20, 50'/>");
        assertTrue(plan.isRunnable());
        assertEquals(19 + 2 * 16 - 2, plan.size());
        assertEquals(
                List.of("watson is left out at n = 50", "extended-powell-singular is left out at n = 50"),
                plan.findings().stream()
                        .map(finding -> finding.message().split(":")[0])
                        .toList());
    }

    @Test
    void startsAreRepeatedScaledAndPerturbed() throws IOException {
        List<ProblemCase> cases = SampleExperiments.plan(
                        folder, BFGS + "<problem id='wood' start='1, -2' startScales='1 10' perturbedStarts='2'/>")
                .problems();
        Problem wood = BuiltIns.problem("wood");
        assertEquals(
                6, cases.stream().map(one -> one.start().label()).distinct().count());
        assertArrayEquals(new double[] {10, -20, 10, -20}, cases.get(3).start().on(wood));
        double[] perturbed = cases.get(1).start().on(wood);
        assertArrayEquals(new double[] {1, -2, 1, -2}, perturbed, 0.2);
        assertArrayEquals(perturbed, cases.get(1).start().on(wood));
        assertFalse(Arrays.equals(perturbed, cases.get(2).start().on(wood)));
        assertFalse(Arrays.equals(perturbed, new StartPoint(List.of(1.0, -2.0), 1, 1, 2).on(wood)));
        assertArrayEquals(new double[] {10, 10}, new StartPoint(List.of(), 10, 0, 0).on(BuiltIns.problem("watson", 2)));
    }

    @Test
    void theKeyDependsOnTheNumbersAndNotOnTheWording() throws IOException {
        String key = SampleExperiments.plan(folder, WOOD + "<solver id='lbfgs'/>")
                .request(0)
                .key();
        assertEquals(
                key,
                SampleExperiments.plan(
                                folder,
                                WOOD + "<stopping gradientTolerance='0.000001'/>"
                                        + "<solver id='lbfgs' label='Mine'><parameter "
                                        + "name='memory' value='5'/></solver>")
                        .request(0)
                        .key());
        for (String change : List.of(
                "gradientTolerance='1e-7'",
                "norm='euclidean'",
                "relative='true'",
                "targetValue='0'",
                "targetGap='0'",
                "stepTolerance='1'",
                "regionTolerance='1'",
                "maxIterations='1'",
                "maxEvaluations='1'",
                "timeLimit='1'")) {
            assertNotEquals(
                    key,
                    SampleExperiments.plan(folder, WOOD + "<solver id='lbfgs'/><stopping " + change + "/>")
                            .request(0)
                            .key(),
                    change);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            <solver id='bgfs'/> # unknown solver 'bgfs'; did you mean bfgs
            <solver/> # a solver needs an id
            <solver id='bfgs'/> # two solvers are called 'bfgs'
            <solver id='lbfgs'><parameter name='memory' value='3 | 0'/></solver> # solver lbfgs: memory must be
            <solver id='lbfgs'><parameter name='memory' value='n-4'/></solver> # solver lbfgs: memory must be
            <solver id='lbfgs'><parameter name='memory'/></solver> # solver lbfgs: memory has no value
            <solver id='nelder-mead'><lineSearch id='armijo'/></solver> # nelder-mead uses no line search
            <solver id='dfp'><lineSearch><parameter name='c1' value='.4'/></lineSearch></solver> # line search
            <problem collection='mhg'/> # unknown collection 'mhg'; did you mean mgh?
            <problem id='beale' collection='mgh'/> # a problem needs either an id or a collection
            <problem id='beale' sizes='3'/> # problem beale: n must be 2, not 3
            <problem id='beale' sizes='2 x'/> # sizes, entry 2: 'x' is not a number
            <problem id='beale' start='1 2 3'/> # a start of 3 numbers does not fit beale with n = 2
            <problem id='beale' perturbedStarts='-1'/> # the number of perturbed starts must be from 0
            <stopping gradientTolerance='-1'/> # the gradient tolerance must be finite and at least 0, not -1
            """)
    void eachMistakeIsFoundOnItsLine(String body, String expected) throws IOException {
        Plan plan = SampleExperiments.plan(folder, BFGS + WOOD + "\n" + body);
        assertFalse(plan.isRunnable());
        assertEquals(1, plan.findings().size());
        String message = plan.findings().get(0).placedIn(Path.of("a"));
        assertTrue(message.startsWith("a, line 3: " + expected), message);
    }
}
