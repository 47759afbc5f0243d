package org.talweg.catalog.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Minimiser;
import org.talweg.core.InputException;
import org.talweg.core.problem.Gradient;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;
import org.talweg.testing.Checkout;

/** The library's entry point. releng/test-release tries it on the plain jars, with no Eclipse present. */
class MinimiserTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Gradient BOWL = (x, g) -> {
        g[0] = 2 * (x[0] - 3);
        g[1] = 40 * StrictMath.pow(x[1] + 1, 3) + 2 * (x[1] + 1);
        return (x[0] - 3) * (x[0] - 3) + 10 * StrictMath.pow(x[1] + 1, 4) + (x[1] + 1) * (x[1] + 1);
    };

    @TempDir
    Path folder;

    @Test
    void minimisesWithAndWithoutAGradient() {
        Minimiser auto = Minimiser.of(CATALOG, "auto");
        double[] start = {0, 0};
        Outcome exact = auto.minimise(BOWL, start);
        Outcome values = auto.minimise(x -> BOWL.valueAndGradient(x, new double[2]), start);
        for (Outcome outcome : List.of(exact, values)) {
            assertTrue(outcome.converged(), outcome.message());
            assertArrayEquals(new double[] {3, -1}, outcome.best().x(), 1e-5);
        }
        assertTrue(exact.counts().evaluations() < values.counts().evaluations());
        assertArrayEquals(new double[2], start);
    }

    @Test
    void takesSettingsALineSearchAndRules() {
        Outcome outcome = Minimiser.of(CATALOG, "lbfgs memory=2")
                .withLineSearch("fixed step=0.01")
                .withRules(StoppingRules.DEFAULT.withMaxIterations(1))
                .minimise(BOWL, 0, 0);
        assertEquals(1, outcome.counts().iterations());
        assertArrayEquals(new double[] {0.06, -0.42}, outcome.lastIterate().x(), 1e-15);
    }

    @Test
    void pointsOutAWrongGradient() {
        Outcome outcome = Minimiser.of(CATALOG, "lbfgs").minimise((x, g) -> -BOWL.valueAndGradient(x, g), 0, 0);
        assertFalse(outcome.converged());
        assertTrue(outcome.message().contains("The gradient looks wrong"), outcome.message());
    }

    @Test
    void refusesWhatMakesNoSense() {
        assertRefused("did you mean bfgs", () -> Minimiser.of(CATALOG, "bgfs"));
        assertRefused("line search", () -> Minimiser.of(CATALOG, "bfgs").withLineSearch("none"));
        assertRefused("memory", () -> Minimiser.of(CATALOG, "lbfgs memory=-1").minimise(BOWL, 0, 0));
        assertRefused("at least one number", () -> Minimiser.of(CATALOG, "bfgs").minimise(BOWL));
    }

    @Test
    void aClassPathDeclaresWhatTheRegistryDoes() throws IOException {
        List<Path> bundles = Checkout.bundles().stream()
                .filter(bundle -> bundle.toString().matches(".*\\.(catalog|linesearch|(solvers|problems)\\.\\w+)"))
                .toList();
        Catalog plain = catalogOf(bundles);
        assertEquals(List.of(), plain.faults());
        for (Kind kind : Kind.values()) {
            assertFalse(plain.entries(kind).isEmpty());
            for (Entry entry : plain.entries(kind)) {
                assertEquals(described(CATALOG.get(kind, entry.id())), described(entry));
            }
        }
    }

    private static List<Object> described(Entry entry) {
        List<?> parameters = entry.parameters().stream()
                .map(parameter -> List.of(parameter.name(), parameter.type(), parameter.defaultText()))
                .toList();
        return List.of(entry.facts(), entry.formula(), entry.description(), entry.citations(), parameters);
    }

    @Test
    void saysWhyASolverIsMissing() throws IOException {
        Catalog empty = catalogOf(List.of(jar("broken", "<plugin>"), jar("typed", "<!DOCTYPE plugin []><plugin/>")));
        assertEquals(2, empty.faults().size());
        assertRefused("no jar of solvers", () -> Minimiser.of(empty, "auto"));
        Catalog partial = catalogOf(List.of(jar("partial", """
                <plugin><extension point="org.talweg.catalog.solvers">
                  <solver id="mine" name="Mine" class="Mine"><use group="elsewhere"/></solver>
                </extension></plugin>""")));
        assertRefused("elsewhere", () -> Minimiser.of(partial, "mine"));
    }

    private Path jar(String name, String declarations) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve(name)).resolve("plugin.xml"), declarations);
        return folder.resolve(name);
    }

    private static Catalog catalogOf(List<Path> folders) throws IOException {
        URL[] places = new URL[folders.size()];
        for (int i = 0; i < places.length; i++) {
            places[i] = folders.get(i).toUri().toURL();
        }
        try (URLClassLoader loader = new URLClassLoader(places, null)) {
            return Catalog.fromClassPath(loader);
        }
    }

    private static void assertRefused(String cause, Runnable action) {
        String message = assertThrows(InputException.class, action::run).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
