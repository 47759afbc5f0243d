package org.talweg.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Need;
import org.talweg.catalog.Parameter;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.fit.model.Preset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "describe",
        description = "Show the formula, parameters and sources of a solver, line search or problem.")
final class DescribeCommand extends CatalogCommand {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "An id from 'talweg list'.")
    String id = "";

    @Option(names = "--sif", paramLabel = "FILE", description = "A SIF file, with the sizes that it offers.")
    @Nullable
    Path sifFile;

    @Option(names = "--json", description = "Print a JSON object.")
    boolean json;

    @Override
    public Integer call() {
        for (Entry entry : entries()) {
            if (json) {
                JsonLines.print(out(), asJson(entry));
            } else {
                print(entry);
            }
        }
        return Talweg.DONE;
    }

    private List<Entry> entries() {
        if (id.isEmpty() == (sifFile == null)) {
            throw new InputException("give either an ID or --sif FILE");
        }
        Catalog catalog = loadCatalog();
        List<Entry> entries = given(sifFile)
                .map(file -> List.of(catalog.get(Kind.PROBLEM, "sif").withFile(file)))
                .orElseGet(() -> named(catalog));
        entries.forEach(Entry::requireReadable);
        return entries;
    }

    /** 'talweg list' also shows papers and models, which other commands explain. */
    private List<Entry> named(Catalog catalog) {
        try {
            return catalog.named(id);
        } catch (InputException unknown) {
            for (Preset model : Preset.ALL) {
                if (model.id().equals(id)) {
                    throw new InputException(id + " is a model for 'talweg fit': " + model.formula(), unknown);
                }
            }
            if (loadPapers(catalog).all().stream().anyMatch(paper -> paper.id().equals(id))) {
                throw new InputException(
                        id + " is a paper; 'talweg reproduce " + id + "' shows and reruns it", unknown);
            }
            throw unknown;
        }
    }

    private void print(Entry entry) {
        PrintWriter out = out();
        out.println(entry.id() + ": " + entry.name() + " (" + entry.kind().noun() + ")");
        out.println();
        entry.obstacle().ifPresent(reason -> {
            PlainText.paragraph(out, "", "Unavailable: " + reason);
            out.println();
        });
        entry.formula().lines().forEach(line -> out.println("    " + line));
        out.println();
        PlainText.paragraph(out, "", entry.description());
        out.println();
        PlainText.table(
                out,
                entry.facts().entrySet().stream()
                        .map(fact -> List.of(fact.getKey(), fact.getValue()))
                        .toList());
        if (!entry.parameters().isEmpty()) {
            out.println();
            out.println("Parameters");
        }
        for (Parameter parameter : entry.parameters()) {
            out.println("  " + parameter.name()
                    + parameter.defaultText().map(" = "::concat).orElse("") + "  (" + parameter.allowed() + ")");
            PlainText.paragraph(out, "      ", parameter.meaning());
        }
        if (!entry.terms().isEmpty()) {
            out.println();
            out.println("Names in formulas");
            PlainText.table(
                    out,
                    entry.terms().entrySet().stream()
                            .map(term -> List.of("  " + term.getKey(), term.getValue()))
                            .toList());
        }
        for (String citation : entry.citations()) {
            out.println();
            PlainText.paragraph(out, "", citation);
        }
    }

    static Map<String, Object> asJson(Entry entry) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("id", entry.id());
        json.put("name", entry.name());
        json.put("kind", entry.kind().noun());
        json.put(entry.kind() == Kind.PROBLEM ? "collection" : "family", entry.family());
        entry.sizes().ifPresent(sizes -> {
            json.put("n", sizes.standard());
            json.put("scalable", !sizes.isFixed());
        });
        if (!entry.classification().isEmpty()) {
            json.put("classification", entry.classification());
        }
        entry.obstacle().ifPresent(reason -> json.put("unavailable", reason));
        entry.refusal().ifPresent(reason -> json.put("refused", reason));
        if (entry.kind() == Kind.SOLVER) {
            json.put("needs", entry.needs().stream().map(Need::label).toList());
            json.put("line_search", entry.defaultLineSearch().map(Spec::toString));
        }
        json.put("formula", entry.formula());
        json.put("description", entry.description());
        json.put("citations", entry.citations());
        json.put(
                "parameters",
                entry.parameters().stream().map(DescribeCommand::asJson).toList());
        if (entry.takesFormulas()) {
            json.put("terms", entry.terms());
        }
        json.put("bundle", entry.bundle());
        return json;
    }

    private static Map<String, Object> asJson(Parameter parameter) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", parameter.name());
        json.put("type", parameter.type().name().toLowerCase(Locale.ROOT));
        json.put("default", parameter.defaultText());
        json.put("allowed", parameter.allowed());
        json.put("meaning", parameter.meaning());
        return json;
    }
}
