package org.talweg.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleException;
import org.talweg.testing.Checkout;

/** Holds the manifests, the manual and the SDK to one API. */
class ApiTest {
    private static final Pattern PACKAGE = Pattern.compile("org\\.talweg(\\.[a-z]+)+");

    private record Exported(String bundle, ManifestElement clause) {
        boolean isApi() {
            return clause.getDirective("x-friends") == null;
        }
    }

    private static List<ManifestElement> header(String bundle, String name) {
        Path folder = Checkout.bundles().stream()
                .filter(path -> path.endsWith(bundle))
                .findFirst()
                .orElseThrow();
        try (InputStream file = Files.newInputStream(folder.resolve(Jars.MANIFEST))) {
            ManifestElement[] clauses = ManifestElement.parseHeader(
                    name, ManifestElement.parseBundleManifest(file).get(name));
            return clauses == null ? List.of() : List.of(clauses);
        } catch (IOException | BundleException e) {
            throw new AssertionError(bundle, e);
        }
    }

    private static Stream<String> bundles() {
        return Checkout.bundles().stream()
                .map(folder -> folder.getFileName().toString())
                .filter(name -> !name.matches(".*\\.test(s|ing)"));
    }

    private static List<Exported> exports() {
        return bundles()
                .flatMap(
                        bundle -> header(bundle, "Export-Package").stream().map(clause -> new Exported(bundle, clause)))
                .toList();
    }

    private static Set<String> api(Function<Exported, String> part) {
        return exports().stream().filter(Exported::isApi).map(part).collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<String> namesIn(String file, String linePattern) throws IOException {
        return Files.readAllLines(Checkout.ROOT.resolve(file)).stream()
                .filter(line -> line.matches(linePattern))
                .flatMap(line -> PACKAGE.matcher(line).results().limit(1))
                .map(MatchResult::group)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Test
    void everyExportHasAVersion() {
        exports().forEach(export -> assertNotNull(export.clause().getAttribute("version"), export.toString()));
    }

    @Test
    void theManualListsExactlyWhatIsExportedToAll() throws IOException {
        assertEquals(
                api(export -> export.clause().getValue()),
                namesIn("docs/extending.md", "\\| `org\\.talweg[\\w.]+` \\| [^|]*\\|"));
    }

    @Test
    void theSdkHasEachBundleOfTheApi() throws IOException {
        Set<String> sources = api(export -> export.bundle() + ".source");
        assertEquals(sources, namesIn("releng/sdk/feature/feature.xml", ".*\\.source\".*"));
        assertEquals(api(Exported::bundle), namesIn("releng/sdk/javadoc/plugin.xml", ".*<plugin id.*"));
    }

    @Test
    void noSignatureOfTheApiNamesAnInternalType() throws IOException {
        String signatures = Files.readString(Checkout.ROOT.resolve("compatibility/baseline/api.txt"));
        assertEquals(
                api(export -> export.clause().getValue()),
                PACKAGE.matcher(signatures).results().map(MatchResult::group).collect(Collectors.toSet()));
    }

    @Test
    void theBundlesOfTheApiNeedNoOthers() {
        Set<String> bundles = api(Exported::bundle);
        Set<String> packages = exports().stream()
                .filter(export -> bundles.contains(export.bundle()))
                .map(export -> export.clause().getValue())
                .collect(Collectors.toSet());
        for (String bundle : bundles) {
            header(bundle, "Import-Package").stream()
                    .map(ManifestElement::getValue)
                    .filter(PACKAGE.asMatchPredicate())
                    .forEach(name -> assertTrue(packages.contains(name), bundle + " imports " + name));
        }
    }
}
