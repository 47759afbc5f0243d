package org.talweg.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.talweg.analysis.Comparison;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Publication;
import org.talweg.catalog.Spec;
import org.talweg.experiment.RunDescription;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;

/** The works that a comparison rests on: of its solvers, line searches and problems, and of the analysis. */
final class Citations {
    private final Catalog catalog;
    private final Map<Publication, Set<String>> citedFor = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    Citations(Comparison comparison, Catalog catalog) {
        this.catalog = catalog;
        List<RunRecord> runs = Listings.selectedRuns(comparison);
        List<RunDescription> solvers = onePerLabel(runs, RunIdentity::solver);
        cite(Kind.SOLVER, solvers.stream().map(RunDescription::solver));
        cite(Kind.LINE_SEARCH, solvers.stream().flatMap(solver -> solver.lineSearch().stream()));
        cite(Kind.PROBLEM, onePerLabel(runs, RunIdentity::problem).stream().map(RunDescription::problem));
        catalog.publication("dolan-2002").ifPresent(work -> add(work, "performance profiles"));
        catalog.publication("more-2009").ifPresent(work -> add(work, "data profiles"));
        catalog.publication("wilcoxon-1945").ifPresent(work -> add(work, "the signed-rank test"));
        catalog.publication("holm-1979").ifPresent(work -> add(work, "the correction for several tests"));
    }

    Set<Publication> works() {
        return citedFor.keySet();
    }

    /** Each work, and what it is cited for. */
    List<String> sentences() {
        return citedFor.entrySet().stream()
                .map(work -> work.getKey().citation() + " For " + String.join(", ", work.getValue()) + ".")
                .toList();
    }

    List<String> warnings() {
        return warnings;
    }

    private static List<RunDescription> onePerLabel(List<RunRecord> runs, Function<RunIdentity, String> label) {
        Set<String> seen = new HashSet<>();
        return runs.stream()
                .map(RunRecord::identity)
                .filter(run -> seen.add(label.apply(run)))
                .map(Listings::descriptionOf)
                .toList();
    }

    private void cite(Kind kind, Stream<Spec> specs) {
        List<String> ids = specs.map(Spec::id).distinct().toList();
        List<String> absent = new ArrayList<>();
        for (String id : ids) {
            catalog.find(kind, id).ifPresentOrElse(this::cite, () -> absent.add(id));
        }
        if (!absent.isEmpty()) {
            warnings.add("no source is cited for the " + kind.noun() + " " + absent.getFirst()
                    + (absent.size() == 1 ? ", which is" : " and " + (absent.size() - 1) + " more, which are")
                    + " not installed");
        }
    }

    private void cite(Entry entry) {
        String use = entry.kind() == Kind.PROBLEM ? "the problems of " + entry.family() : entry.id();
        catalog.publications(entry).forEach(work -> add(work, use));
    }

    private void add(Publication work, String use) {
        citedFor.computeIfAbsent(work, key -> new LinkedHashSet<>()).add(use);
    }
}
