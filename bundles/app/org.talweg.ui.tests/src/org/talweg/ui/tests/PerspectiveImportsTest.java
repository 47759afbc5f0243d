package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.talweg.testing.Checkout;

/** The perspectives share a bundle, so no manifest keeps them from using one another's classes. */
class PerspectiveImportsTest {
    private static final Path SOURCES = Checkout.ROOT.resolve("bundles/app/org.talweg.ui/src/org/talweg/ui");
    private static final Pattern UI_IMPORT = Pattern.compile("import (?:static )?org\\.talweg\\.ui\\.(\\w+)");

    @Test
    void aPerspectiveImportsOnlyFromTheCommonBundle() throws IOException {
        for (String perspective : List.of("compare", "explore", "fit", "papers")) {
            Set<String> imported = importsOf(perspective);
            imported.remove(perspective);
            assertEquals(Set.of("common"), imported, perspective);
        }
    }

    private static Set<String> importsOf(String perspective) throws IOException {
        Set<String> imported = new TreeSet<>();
        try (Stream<Path> files = Files.walk(SOURCES.resolve(perspective))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                UI_IMPORT.matcher(Files.readString(file)).results().forEach(match -> imported.add(match.group(1)));
            }
        }
        return imported;
    }
}
