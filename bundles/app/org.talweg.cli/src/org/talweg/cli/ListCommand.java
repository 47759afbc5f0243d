package org.talweg.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;
import org.talweg.fit.model.Preset;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "List the solvers, line searches, problems, papers or ready-made models.")
final class ListCommand extends CatalogCommand {
    private static final String PAPERS = "papers";
    private static final String MODELS = "models";
    private static final Map<String, Kind> KINDS =
            new TreeMap<>(Map.of("solvers", Kind.SOLVER, "line-searches", Kind.LINE_SEARCH, "problems", Kind.PROBLEM));

    @Parameters(paramLabel = "WHAT", description = "solvers, line-searches, problems, papers or models.")
    String what = "";

    @Option(names = "--json", description = "Print one JSON object a line, with the whole declaration.")
    boolean json;

    @Option(
            names = "--classification",
            paramLabel = "PATTERN",
            description = "Only the CUTEst problems whose classification begins so: 'SUR2-..-V'.")
    @Nullable
    String classification;

    @Override
    public Integer call() {
        if (PAPERS.equals(what)) {
            listPapers(loadPapers(loadCatalog()).all());
            return Talweg.DONE;
        }
        if (MODELS.equals(what)) {
            listModels();
            return Talweg.DONE;
        }
        Kind kind = KINDS.get(what);
        if (kind == null) {
            throw new InputException(Suggestions.unknown(
                    "list",
                    what,
                    Stream.concat(KINDS.keySet().stream(), Stream.of(PAPERS, MODELS))
                            .toList()));
        }
        List<Entry> entries = usable(loadCatalog().entries(kind), classification);
        if (json) {
            entries.forEach(entry -> JsonLines.print(out(), DescribeCommand.asJson(entry)));
        } else {
            PlainText.table(
                    out(),
                    entries.stream()
                            .map(entry -> List.of(
                                    entry.id(),
                                    entry.name(),
                                    entry.family(),
                                    entry.sizes()
                                            .map(sizes ->
                                                    "n = " + sizes.standard() + (sizes.isFixed() ? "" : " or other"))
                                            .orElse(""),
                                    entry.obstacle()
                                            .map("unavailable: "::concat)
                                            .orElse(entry.classification())))
                            .toList());
        }
        return Talweg.DONE;
    }

    private void listModels() {
        if (json) {
            Preset.ALL.forEach(model -> JsonLines.print(
                    out(), new TreeMap<>(Map.of("id", model.id(), "name", model.title(), "formula", model.formula()))));
        } else {
            PlainText.table(
                    out(),
                    Preset.ALL.stream()
                            .map(model -> List.of(model.id(), model.formula()))
                            .toList());
        }
    }

    private void listPapers(List<Paper> papers) {
        if (!json) {
            PlainText.table(
                    out(),
                    papers.stream()
                            .map(paper ->
                                    List.of(paper.id(), paper.publication().title()))
                            .toList());
            return;
        }
        for (Paper paper : papers) {
            Map<String, Object> object = new LinkedHashMap<>();
            object.put("id", paper.id());
            object.put("name", paper.publication().title());
            object.put("citation", paper.publication().citation());
            object.put("set_up", paper.study().setUp());
            object.put(
                    "claims",
                    paper.study().claims().stream().map(Claim::statement).toList());
            JsonLines.print(out(), object);
        }
    }
}
