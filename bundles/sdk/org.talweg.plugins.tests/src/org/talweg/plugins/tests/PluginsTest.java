package org.talweg.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.plugins.tests.Jars.MANIFEST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Solver;
import org.talweg.core.run.StoppingRules;
import org.talweg.plugins.Plugin;
import org.talweg.plugins.Plugins;
import org.talweg.plugins.project.Template;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.ExternalEntities;
import org.talweg.testing.OwnHome;

@ExtendWith(OwnHome.class)
class PluginsTest {
    private static final String XML = "plugin.xml";
    private static final String LAST_HEADER = "Automatic-Module-Name: org.example.idea";

    @TempDir
    static Path shared;

    private static Path sound;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildOneJar() throws IOException {
        Path project = Jars.project(Template.SOLVER, shared.resolve("idea"));
        Files.writeString(project.resolve("src/org/example/idea/Faulty.java"), """
                package org.example.idea;
                public class Faulty implements org.talweg.core.descent.BetaRule {
                    public Faulty() { throw new IllegalStateException("no licence"); }
                    public double beta(org.talweg.core.descent.Step step) { return 0; }
                    public static class Early extends Faulty { static int zero = Integer.parseInt("none"); }
                }
                """);
        sound = Jars.build(project);
    }

    @AfterEach
    void removeAll() {
        Jars.removeAll();
    }

    private Path changed(String file, String old, String replacement) throws IOException {
        return Jars.changed(sound, folder.resolve(UUID.randomUUID() + ".jar"), file, old, replacement);
    }

    private static boolean solves(String solver) {
        Solver created =
                Catalog.load().solver(Spec.parse(solver), Optional.empty(), 2).create();
        return new Referee(StoppingRules.DEFAULT)
                .run(created, BuiltIns.problem("rosenbrock"))
                .converged();
    }

    private static void assertSays(String expected, String said) {
        assertTrue(said.contains(expected) && said.contains("idea"), said);
    }

    private static Arguments header(String added, String expected) {
        return Arguments.of(MANIFEST, LAST_HEADER, added, expected);
    }

    static Stream<Arguments> faults() {
        String search = "org.talweg.linesearch;version=\"[0.1,2)\"";
        return Stream.of(
                Arguments.of(MANIFEST, search, "org.absent", "needs the package org.absent, which is not installed"),
                Arguments.of(
                        MANIFEST,
                        search,
                        "org.talweg.linesearch;version=\"[1.7,2)\"",
                        "needs a newer API than this Talweg has: the package org.talweg.linesearch in version 1.7.0"),
                Arguments.of(MANIFEST, search, "org.talweg.future", "may be made for a newer API"),
                Arguments.of(
                        MANIFEST, search, "org.talweg.linesearch;version=\"[0,0.0.1)\"", "does not accept the package"),
                Arguments.of(MANIFEST, search, "org.talweg.plugins", "org.talweg.plugins, which is internal"),
                Arguments.of(MANIFEST, search, search + ",org.talweg.core", "org.talweg.core"),
                Arguments.of(MANIFEST, "bundle-version=\"[0.1,2)\"", "bundle-version=3", "newer API"),
                Arguments.of(MANIFEST, "Bundle: org.talweg.catalog", "Bundle: absent", "the bundle absent"),
                Arguments.of(MANIFEST, "Bundle: org.talweg.catalog", "Bundle: org.talweg.plugins", "internal"),
                Arguments.of(MANIFEST, "JavaSE-21", "JavaSE-99", "needs Java 99"),
                Arguments.of(MANIFEST, ";singleton:=true", "", "must end in ;singleton:=true"),
                header("Fragment-Host: org.talweg.core", "it is a fragment"),
                header("Export-Package: org.talweg.core;version=1", "org.talweg.core, which is Talweg's own"),
                header("Bundle-Activator: org.example.idea.Faulty", "no licence"),
                header("Require-Capability: gpu", "the capability gpu"),
                Arguments.of(XML, "</beta>", "", "plugin.xml, line 12"),
                Arguments.of(XML, "catalog.solvers", "catalog.solver", "did you mean org.talweg.catalog.solvers"),
                Arguments.of(XML, "<plugin>", "<!DOCTYPE plugin SYSTEM 'a.dtd'><plugin>", "must not refer to another"),
                Arguments.of(XML, "id=\"idea\"", "id=\"bfgs\"", "org.talweg.solvers.quasinewton already has that id"),
                Arguments.of(XML, "default=\"0.1\"", "default=\"-1\"", "t must be"),
                Arguments.of(XML, "more-thuente", "more-thuent", "unknown line search"),
                Arguments.of(XML, ".Method", ".Faulty", "threw java.lang.IllegalStateException: no licence"),
                Arguments.of(XML, ".Method", ".Faulty$Early", "threw java.lang.NumberFormatException"),
                Arguments.of(XML, ".Method", ".Absent", "must have a public BetaRule org.example.idea.Absent"));
    }

    /** Each of these also exports packages that are internal. */
    @ParameterizedTest
    @ValueSource(strings = {"core", "linesearch", "solvers.quasinewton", "solvers.cg"})
    void aPluginMayRequireABundleOfTheApiOrOfSolvers(String name) throws IOException {
        Plugins.install(changed(MANIFEST, "Require-Bundle: ", "Require-Bundle: org.talweg." + name + ",\r\n "));
        assertTrue(solves("idea"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource("faults")
    void aFaultIsNamedAndTheInstalledVersionStays(String file, String old, String replacement, String expected)
            throws IOException {
        Plugins.install(sound);
        Path faulty = changed(file, old, replacement);
        assertSays(
                expected,
                assertThrows(InputException.class, () -> Plugins.install(faulty))
                        .getMessage());
        assertTrue(solves("idea"));

        // As when the product changes under a plug-in, or a jar is copied into the folder.
        Files.copy(faulty, Plugins.folder().resolve("idea.jar"), StandardCopyOption.REPLACE_EXISTING);
        assertSays(expected, String.join("\n", Plugins.list().getFirst().faults()));
        assertEquals(
                "org.talweg.solvers.quasinewton",
                Catalog.load().get(Kind.SOLVER, "bfgs").bundle());
        assertTrue(solves("bfgs"));
    }

    @Test
    void theDeclarationsOpenNothingElse() throws IOException {
        try (ExternalEntities bait = new ExternalEntities(folder)) {
            for (String target : bait.addresses()) {
                for (String doctype : ExternalEntities.doctypes("plugin", target)) {
                    Path jar = changed(XML, "<plugin>", doctype + "<plugin>&e;");
                    assertSays(
                            "must not refer to another",
                            assertThrows(InputException.class, () -> Plugins.install(jar))
                                    .getMessage());
                }
                Path jar = changed(
                        XML,
                        "<description>",
                        "<description " + ExternalEntities.schemaHints(target) + ">"
                                + ExternalEntities.include(target));
                Plugins.install(jar);
                assertFalse(
                        Catalog.load().get(Kind.SOLVER, "idea").description().contains(ExternalEntities.SECRET));
            }
            assertEquals(0, bait.visits());
        }
    }

    @Test
    void aNewVersionReplacesTheOldAndRemovalLeavesNothing() throws IOException {
        Plugins.install(sound);
        Catalog before = Catalog.load();
        Plugins.install(changed(XML, "id=\"idea\"", "id=\"better\""));
        assertEquals(
                List.of("solver better"),
                Plugins.list().stream().map(Plugin::contents).toList());
        assertTrue(solves("better") && Catalog.load().find(Kind.SOLVER, "idea").isEmpty());

        Plugins.remove("idea");
        assertEquals(0, Plugins.folder().toFile().list().length);
        assertTrue(Catalog.load().find(Kind.SOLVER, "better").isEmpty());
        assertFalse(before.get(Kind.SOLVER, "idea").description().isEmpty());
        assertSays(
                "unknown plug-in",
                assertThrows(InputException.class, () -> Plugins.remove("idea")).getMessage());
    }

    @Test
    void aJarOnTrialIsNotInstalled() {
        assertEquals(List.of("idea"), Plugins.tryOut(sound).ids(Kind.SOLVER));
        assertEquals(List.of(), Plugins.load());
        assertTrue(solves("idea"));
        assertEquals(List.of(), Plugins.list());
    }

    @Test
    void aLaterPluginTakesNoIdFromAnEarlierOrFromTalweg() throws IOException {
        Plugins.install(sound);
        Path rival = changed(MANIFEST, "SymbolicName: idea", "SymbolicName: a.rival");
        assertSays(
                "of a.rival is left out: idea already has that id",
                Plugins.tryOut(rival).faults().getFirst());
        Path impostor = changed(MANIFEST, "SymbolicName: idea", "SymbolicName: org.talweg.core");
        assertTrue(Plugins.tryOut(impostor).faults().getFirst().contains("a bundle of Talweg itself"));
    }

    @Test
    void aPluginThatLosesItsLibraryIsReported() throws IOException {
        Plugins.install(changed(MANIFEST, LAST_HEADER, "Export-Package: org.example.idea"));
        Path user = changed(MANIFEST, "SymbolicName: idea", "SymbolicName: user");
        Jars.changed(user, user, MANIFEST, "Import-Package: ", "Import-Package: org.example.idea,");
        Plugins.install(Jars.changed(user, user, XML, "id=\"idea\"", "id=\"second\""));
        assertTrue(solves("second"));
        Plugins.remove("idea");
        assertSays(
                "user cannot be loaded: it needs the package org.example.idea",
                Plugins.load().getFirst());
    }

    @Test
    void aFileThatIsNoBundleIsReportedAndCanBeRemoved() throws IOException {
        Plugins.install(sound);
        Path junk = Files.writeString(Plugins.folder().resolve("junk.jar"), "text");
        assertTrue(Plugins.list().getLast().faults().getFirst().contains("junk.jar is no jar"));
        assertTrue(solves("idea"));
        Plugins.remove("junk");
        assertFalse(Files.exists(junk));

        Path escaping = changed(MANIFEST, "SymbolicName: idea", "SymbolicName: ../idea");
        assertTrue(assertThrows(InputException.class, () -> Plugins.install(escaping))
                .getMessage()
                .contains("no valid Bundle-SymbolicName"));
    }
}
