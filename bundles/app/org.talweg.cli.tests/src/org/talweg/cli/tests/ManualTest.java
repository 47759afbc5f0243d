package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.talweg.testing.Checkout;

/** The README and the pages under docs hang together. */
class ManualTest {
    private static final Path ROOT = Checkout.ROOT.toAbsolutePath().normalize();
    private static final Path README = ROOT.resolve("README.md");
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)(?:#([^)\\s]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    private record Link(Path page, Path target, String anchor) {}

    @Test
    void everyRelativeLinkAndAnchorResolves() throws IOException {
        List<Link> links =
                pages().stream().flatMap(page -> linksOf(page).stream()).toList();
        assertTrue(links.stream().anyMatch(link -> !link.anchor().isEmpty()));
        Map<Path, Set<String>> anchors = new HashMap<>();
        List<Link> broken = links.stream()
                .filter(link -> !Files.exists(link.target())
                        || !link.anchor().isEmpty()
                                && !anchors.computeIfAbsent(link.target(), ManualTest::anchorsOf)
                                        .contains(link.anchor()))
                .toList();
        assertEquals(List.of(), broken);
    }

    @Test
    void everyPageCanBeReachedFromTheReadme() throws IOException {
        Set<Path> unreached = new TreeSet<>(pages());
        Deque<Path> open = new ArrayDeque<>(List.of(README));
        while (!open.isEmpty()) {
            Path page = open.pop();
            if (unreached.remove(page)) {
                linksOf(page).forEach(link -> open.push(link.target()));
            }
        }
        assertEquals(Set.of(), unreached);
    }

    @Test
    void theArchitectureNamesEveryBundle() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/architecture.md"));
        List<String> unnamed = Checkout.bundles().stream()
                .map(bundle -> bundle.getFileName().toString().substring("org.talweg.".length()))
                .filter(name ->
                        !name.endsWith(".tests") && !page.contains("`" + name.replaceFirst("\\..*", ".*") + "`"))
                .toList();
        assertEquals(List.of(), unnamed);
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(README),
                            files.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static List<Link> linksOf(Path page) {
        return RELATIVE_LINK
                .matcher(prose(page).replaceAll("`[^`\n]*`", ""))
                .results()
                .map(link -> new Link(
                        page,
                        link.group(1).isEmpty()
                                ? page
                                : page.resolveSibling(link.group(1)).normalize(),
                        Objects.requireNonNullElse(link.group(2), "")))
                .toList();
    }

    /** As GitHub makes them: in lower case, without punctuation, and numbered where a heading comes again. */
    private static Set<String> anchorsOf(Path page) {
        Set<String> anchors = new HashSet<>();
        HEADING.matcher(prose(page)).results().forEach(heading -> {
            String stem = heading.group(1)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{Nd}_ -]", "")
                    .replace(' ', '-');
            String anchor = stem;
            for (int copy = 1; !anchors.add(anchor); copy++) {
                anchor = stem + "-" + copy;
            }
        });
        return anchors;
    }

    private static String prose(Path page) {
        try {
            return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
