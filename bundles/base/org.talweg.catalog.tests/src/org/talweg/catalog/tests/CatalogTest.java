package org.talweg.catalog.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.catalog.BrokenExtensionException;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Kind;
import org.talweg.catalog.SolverSetup;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.problem.Problem;
import org.talweg.testing.BuiltIns;

class CatalogTest {
    private static final Catalog CATALOG = BuiltIns.CATALOG;

    private static SolverSetup setUp(String solver, String search, int n) {
        return CATALOG.solver(Spec.parse(solver), Optional.ofNullable(search).map(Spec::parse), n);
    }

    private static Map<String, String> searchSettings(String solver, String search) {
        return setUp(solver, search, 2).lineSearch().orElseThrow().settings();
    }

    @Test
    void aThirdPartysBetaRunsLikeABuiltInOne() {
        Problem wood = BuiltIns.problem("wood");
        assertArrayEquals(
                BuiltIns.solve("cg-fr powell=true / strong-wolfe first=natural", wood)
                        .best()
                        .x(),
                BuiltIns.solve("damped-fr", wood).best().x());
        assertEquals(
                "damped-fr damping=1 accuracy=0.1 powell=true period=0",
                setUp("damped-fr", null, 4).spec().toString());
        assertEquals(
                List.of("A technical report, 2020."),
                CATALOG.get(Kind.SOLVER, "damped-fr").citations());
    }

    @Test
    void faultyDeclarationsAreNamedAndLeftOut() {
        String of = "' of org.talweg.catalog.tests is left out: ";
        assertEquals(
                List.of(
                        "the solver 'twice" + of + "org.talweg.catalog.tests already has that id",
                        "the solver 'no-search" + of + "<beta> lacks the attribute lineSearch",
                        "the solver 'bad-default" + of + "size must be a whole number ≥ 1, not '0'"),
                CATALOG.faults());
        assertEquals("First", CATALOG.get(Kind.SOLVER, "twice").name());
    }

    @ParameterizedTest
    @ValueSource(strings = {"no-such-class", "wrong-shape"})
    void aBrokenClassIsBlamedOnItsBundle(String id) {
        String message = assertThrows(
                        BrokenExtensionException.class, () -> setUp(id, null, 2).create())
                .getMessage();
        assertTrue(message.startsWith("solver " + id + ": org.talweg.catalog.tests must have a public "), message);
    }

    @Test
    void aSolversPreferencesCarryOverToOtherSearches() {
        assertEquals("0.1", searchSettings("cg-fr", "strong-wolfe").get("c2"));
        assertEquals("0.9", searchSettings("bfgs", "strong-wolfe").get("c2"));
        assertEquals("0.4", searchSettings("cg-fr", "strong-wolfe c2=0.4").get("c2"));
        assertEquals(Map.of("step", "1"), searchSettings("cg-fr", "fixed"));
        assertEquals("0.3", searchSettings("damped-fr accuracy=0.3", null).get("c2"));
    }

    @Test
    void aSolverThatNeedsTooMuchMemoryNamesTheDeclaredAlternatives() {
        Problem large = BuiltIns.problem("extended-rosenbrock", 100_000);
        String dense = BuiltIns.solve("bfgs", large).message();
        assertTrue(dense.endsWith("use a limited-memory method such as lbfgs or cg-hz"), dense);
        String manyPairs = BuiltIns.solve("lbfgs memory=10000000", large).message();
        assertTrue(manyPairs.endsWith("such as cg-hz"), manyPairs);
    }

    @Test
    void valuesHaveOneCanonicalForm() {
        assertEquals(
                "lbfgs memory=21 scale=false",
                setUp("lbfgs scale=0 memory=2n+1", null, 10).spec().toString());
        assertEquals(
                "4", setUp("lbfgs memory=n/2-1", null, 11).spec().settings().get("memory"));
        assertEquals(
                "0.25",
                setUp("broyden-class phi=n/8", null, 2).spec().settings().get("phi"));
        assertThrows(InputException.class, () -> setUp("lbfgs memory=n/0", null, 2));
        assertEquals(
                "lbfgs memory=inf scale=true",
                setUp("lbfgs memory=inf", null, 10).spec().toString());
        assertEquals(
                setUp("cg-dl", null, 2).spec(),
                setUp("cg-dl t = 1.0E-1 powell=NO", null, 2).spec());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bgfs | | unknown solver 'bgfs'; did you mean bfgs
            L-BFGS | | unknown solver 'L-BFGS'; did you mean lbfgs
            lbfgs memroy=3 | | solver lbfgs: unknown parameter 'memroy'; did you mean memory?
            lbfgs m=3 | | solver lbfgs: unknown parameter 'm'; expected memory or scale
            bfgs phi=1 | | solver bfgs: unknown parameter 'phi'; there are none
            lbfgs memory=2.5 | | solver lbfgs: memory must be a whole number ≥ 1, or inf, not '2.5'
            lbfgs memory=1e12 | | solver lbfgs: memory is too large
            lbfgs memory=n-2 | | solver lbfgs: memory must be a whole number ≥ 1, or inf, not 'n-2' = 0
            cg-dl t=NaN | | solver cg-dl: t must be a number ≥ 0: 'NaN' is not a number
            cg-dl t=inf | | solver cg-dl: t must be a number ≥ 0, not 'inf'
            lbfgs memory | | in 'lbfgs memory', expected name=value at 'memory'
            lbfgs scale=0 scale=1 | | in 'lbfgs scale=0 scale=1', scale is set twice
            memory=3 | | 'memory=3' must begin with an id
            bfgs | wolfe | unknown line search 'wolfe'; did you mean weak-wolfe or strong-wolfe?
            bfgs | armijo first=unti | line search armijo: unknown value of first 'unti'; did you mean unit?
            bfgs | more-thuente c1=0.5 c2=0.2 | line search more-thuente: c1 = 0.5 must not exceed c2 = 0.2
            """)
    void mistakesNameTheirCause(String solver, String search, String expected) {
        String message = assertThrows(
                        InputException.class, () -> setUp(solver, search, 2).create())
                .getMessage();
        assertTrue(message.startsWith(expected), message);
    }

    @Test
    void anyTextSurvivesBeingWrittenInASpec() {
        Random random = new Random(4);
        String alphabet = "ab \"\\=\t'β$";
        for (int i = 0; i < 500; i++) {
            String text = random.ints(random.nextInt(8), 0, alphabet.length())
                    .mapToObj(k -> alphabet.substring(k, k + 1))
                    .collect(Collectors.joining());
            Spec spec = new Spec("id", Map.of("note", text)).with("next", "1");
            assertEquals(spec, Spec.parse(spec.toString()));
        }
    }

    @Test
    void searchIgnoresCaseAccentsAndDashes() {
        assertTrue(CATALOG.get(Kind.LINE_SEARCH, "more-thuente").matches("MORE sufficient"));
        assertTrue(CATALOG.get(Kind.SOLVER, "cg-prp").matches("polak-ribiere"));
        assertFalse(CATALOG.get(Kind.SOLVER, "cg-prp").matches("polak newton"));
    }
}
