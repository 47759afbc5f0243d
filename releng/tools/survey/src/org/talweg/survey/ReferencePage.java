package org.talweg.survey;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Parameter;

/** The page of the manual that has every entry of one kind, in Markdown. */
final class ReferencePage {
    /** A parameter that so many entries declare alike is explained once. */
    private static final int FEWEST_SHARERS = 3;

    private final Kind kind;
    private final List<Entry> entries;
    private final Map<String, Parameter> shared = new TreeMap<>();
    private final StringBuilder page = new StringBuilder();

    ReferencePage(Kind kind, List<Entry> entries) {
        this.kind = kind;
        this.entries = entries.stream().sorted(Comparator.comparing(Entry::id)).toList();
        this.entries.stream()
                .flatMap(entry -> entry.parameters().stream())
                .collect(Collectors.groupingBy(ReferencePage::sense, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() >= FEWEST_SHARERS)
                .sorted(Comparator.comparingInt(List::size))
                .forEach(alike -> shared.put(alike.getFirst().name(), alike.getFirst()));
    }

    String fileName() {
        return title().toLowerCase(Locale.ROOT).replace(' ', '-') + ".md";
    }

    String text() {
        page.setLength(0);
        paragraph("<!-- Made by releng/record from the plugin.xml files; edit those. -->");
        paragraph("# " + title());
        paragraph("All " + entries.size() + " that are built in, as `talweg describe ID` shows them. "
                + switch (kind) {
                    case SOLVER, LINE_SEARCH -> "[Methods](../methods.md) has the notation, and advice on their use.";
                    case PROBLEM -> "[Problems](../problems.md) describes the collections.";
                });
        Map<String, List<Entry>> families =
                entries.stream().collect(Collectors.groupingBy(Entry::family, TreeMap::new, Collectors.toList()));
        table(
                List.of(kind == Kind.PROBLEM ? "Collection" : "Family", "Ids"),
                families.entrySet().stream()
                        .map(family -> List.of(
                                escaped(family.getKey()),
                                family.getValue().stream()
                                        .map(entry -> "[`" + entry.id() + "`](#"
                                                + entry.id().replace(".", "") + ")")
                                        .collect(Collectors.joining(", ")))));
        families.forEach((family, members) -> {
            paragraph("## " + (kind == Kind.PROBLEM ? "Collection " : "Family: ") + escaped(family));
            members.forEach(this::describe);
        });
        if (!shared.isEmpty()) {
            paragraph("## Shared parameters");
            table(
                    List.of("Parameter", "Values", "Meaning"),
                    shared.values().stream()
                            .map(parameter -> List.of(
                                    code(parameter.name()),
                                    escaped(parameter.allowed()),
                                    escaped(parameter.meaning()))));
        }
        return page.toString().stripTrailing() + "\n";
    }

    private String title() {
        return switch (kind) {
            case SOLVER -> "Solvers";
            case LINE_SEARCH -> "Line searches";
            case PROBLEM -> "Problems";
        };
    }

    private void describe(Entry entry) {
        paragraph("### " + code(entry.id()));
        paragraph("**" + escaped(entry.name()) + ".**"
                + entry.facts().entrySet().stream()
                        .filter(fact ->
                                !List.of("Family", "Collection", "Bundle").contains(fact.getKey()))
                        .map(fact -> " " + fact.getKey() + ": "
                                + ("Line search".equals(fact.getKey())
                                        ? code(fact.getValue())
                                        : escaped(fact.getValue()))
                                + ".")
                        .collect(Collectors.joining()));
        if (!entry.formula().isEmpty()) {
            paragraph("```\n" + entry.formula() + "\n```");
        }
        entry.description().lines().map(ReferencePage::escaped).forEach(this::paragraph);
        table(
                List.of("Parameter", "Values", "Meaning"),
                entry.parameters().stream()
                        .filter(parameter -> !isShared(parameter))
                        .map(parameter -> List.of(
                                withDefault(parameter).replace("|", "\\|"),
                                escaped(parameter.allowed()),
                                escaped(parameter.meaning()))));
        List<String> common = entry.parameters().stream()
                .filter(this::isShared)
                .map(ReferencePage::withDefault)
                .toList();
        if (!common.isEmpty()) {
            paragraph("[Shared parameters](#shared-parameters): " + String.join(", ", common) + ".");
        }
        table(
                List.of("In formulas", "Meaning"),
                entry.terms().entrySet().stream()
                        .map(term -> List.of(
                                code(term.getKey()).replace(" or ", "` or `").replace("|", "\\|"),
                                escaped(term.getValue()))));
        entry.citations().forEach(citation -> paragraph("> " + escaped(citation)));
    }

    private boolean isShared(Parameter parameter) {
        return shared.containsKey(parameter.name())
                && sense(shared.get(parameter.name())).equals(sense(parameter));
    }

    private static String sense(Parameter parameter) {
        return String.join("\n", parameter.name(), parameter.allowed(), parameter.meaning());
    }

    private static String withDefault(Parameter parameter) {
        return code(parameter.name() + parameter.defaultText().map("="::concat).orElse(""))
                + (parameter.isRequired() ? ", required" : "");
    }

    private void table(List<String> header, Stream<List<String>> rows) {
        List<String> lines = rows.map(ReferencePage::row).toList();
        if (!lines.isEmpty()) {
            paragraph(row(header) + "\n" + "|---".repeat(header.size()) + "|\n" + String.join("\n", lines));
        }
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |";
    }

    private void paragraph(String text) {
        page.append(text).append("\n\n");
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    /** An underscore after a letter, as in g_k, opens no emphasis. */
    private static String escaped(String text) {
        return text.replaceAll("[\\\\`*|$~]|(?<![\\p{L}\\p{N}])_|<(?=[\\p{Alpha}/])|](?=\\()", "\\\\$0");
    }
}
