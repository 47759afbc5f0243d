package org.talweg.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.plugins.tests.Jars.MANIFEST;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.core.InputException;
import org.talweg.plugins.PluginJar;
import org.talweg.plugins.Plugins;
import org.talweg.plugins.project.Project;
import org.talweg.plugins.project.Template;
import org.talweg.testing.OwnHome;

@ExtendWith(OwnHome.class)
class ProjectTest {
    @TempDir
    Path folder;

    private Path project;
    private Path source;

    @BeforeEach
    void generate() {
        project = Jars.project(Template.SOLVER, folder.resolve("idea"));
        source = project.resolve("src/org/example/idea/Method.java");
    }

    @AfterEach
    void removeAll() {
        Jars.removeAll();
    }

    private void use(String expression) throws IOException {
        Jars.edit(source, "t = parameters", "Object used = " + expression + ";\nt = parameters");
    }

    private String failure() {
        return assertThrows(InputException.class, () -> Jars.build(project)).getMessage();
    }

    @Test
    void missingImportsAreWrittenWithVersions() throws IOException {
        use("new org.talweg.solvers.quasinewton.InverseHessian(1) + javax.xml.namespace.QName.class.getName()");
        assertEquals(List.of(), Plugins.tryOut(Jars.build(project)).faults());
        assertTrue(Files.readString(project.resolve(MANIFEST))
                .endsWith(",\n javax.xml.namespace,\n org.talweg.solvers.quasinewton;version=\"[0.1,2)\"\n"));
    }

    @Test
    void aClassThatIsDeclaredAndMissingIsRefused() throws IOException {
        Jars.edit(project.resolve("plugin.xml"), "idea.Method", "idea.Methd");
        String message = failure();
        assertTrue(
                message.contains("plugin.xml, line ") && message.endsWith("did you mean org.example.idea.Method?"),
                message);
    }

    @Test
    void aDeclaredClassOfAnotherBundleIsImported() throws IOException {
        Jars.edit(project.resolve("plugin.xml"), "org.example.idea.Method", "org.talweg.solvers.quasinewton.Dfp");
        Jars.build(project);
        assertTrue(Files.readString(project.resolve(MANIFEST)).contains("org.talweg.solvers.quasinewton;"));
    }

    @Test
    void anInternalPackageIsRefused() throws IOException {
        use("org.talweg.plugins.Plugins.folder()");
        assertTrue(failure().contains("it uses org.talweg.plugins, which is internal"));
    }

    @Test
    void aCompileErrorNamesItsPlaceAndLeavesNoOldJar() throws IOException {
        Path jar = Files.writeString(
                Files.createDirectory(project.resolve("target")).resolve("idea.jar"), "old");
        use("org.absent.Library.call()");
        String message = failure();
        assertTrue(message.startsWith(source + ":15: error") && message.contains("Bundle-ClassPath"), message);
        assertFalse(Files.exists(jar));
    }

    @Test
    void aLibraryIsPackedInside() throws IOException {
        Path library = Jars.build(Jars.project(Template.PROBLEMS, folder.resolve("other")));
        Files.copy(library, project.resolve("library.jar"));
        use("new org.example.other.Valley(Parameters.NONE.with(\"steepness\", 1))");
        Jars.edit(project.resolve(MANIFEST), "Require-Bundle", "Bundle-ClassPath: ., library.jar\nRequire-Bundle");
        Jars.edit(project.resolve("build.properties"), "plugin.xml", "plugin.xml, library.jar");
        assertEquals(List.of(), Plugins.tryOut(Jars.build(project)).faults());
    }

    @Test
    void theJarDependsOnTheTextAndNotOnHowItIsSaved() throws IOException {
        byte[] clean = Files.readAllBytes(Jars.build(project));
        String version = PluginJar.read(project.resolve("target/idea.jar")).version();
        for (Path file : List.of(
                source,
                project.resolve(MANIFEST),
                project.resolve("plugin.xml"),
                project.resolve("build.properties"))) {
            Files.writeString(file, Files.readString(file).strip().replace("\n", "\r\n"), StandardCharsets.UTF_16);
        }
        assertArrayEquals(clean, Files.readAllBytes(Jars.build(project)));
        Files.writeString(project.resolve("src/data.txt"), "more");
        assertNotEquals(version, PluginJar.read(Jars.build(project)).version());
    }

    @Test
    void aNewProjectOverwritesNothingAndTakesNoId() {
        assertThrows(InputException.class, () -> Jars.project(Template.SOLVER, project));
        assertThrows(InputException.class, () -> Jars.project(Template.SOLVER, folder.resolve("bfgs")));
        assertThrows(InputException.class, () -> Jars.project(Template.PROBLEMS, folder.resolve("mgh")));
        assertThrows(InputException.class, () -> new Project(folder));
        assertEquals("my-methode-2", Template.idFor(Path.of("a/My Méthode (2)/.")));
        assertTrue(Files.isDirectory(
                Jars.project(Template.SOLVER, folder.resolve("new")).resolve("src/org/example/pluginnew")));
    }
}
