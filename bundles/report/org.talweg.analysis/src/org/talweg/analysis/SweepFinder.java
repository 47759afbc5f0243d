package org.talweg.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.experiment.RunDescription;
import org.talweg.experiment.SolverCase;
import org.talweg.experiment.SolverGroup;
import org.talweg.results.Results;
import org.talweg.results.RunRecord;

/**
 * Finds the sweeps among some solvers of a results file, from the parameters that its experiment gives them. Solvers
 * form a series if they differ in the value of one parameter only. The text of a label plays no part in that.
 */
final class SweepFinder {
    /** A number or a word. Solvers that differ in a longer text, such as a formula, are different methods. */
    private static final Pattern SIMPLE_VALUE = Pattern.compile("[^\\s\"(]+");

    private final Map<String, Integer> places = new HashMap<>();

    /** By the parameter's name, then by all else about the solvers, then by the parameter's value. */
    private final Map<String, Map<SeriesKey, Map<String, SolverCase>>> candidates = new LinkedHashMap<>();

    /** A parameter of a solver or of its line search. */
    private record Setting(String name, boolean ofLineSearch) {
        String valueIn(SolverCase solver) {
            Spec spec = ofLineSearch ? solver.lineSearch().orElseThrow() : solver.spec();
            return spec.settings().getOrDefault(name, "");
        }

        /** The solver with this setting written out as it was run; empty if its run has no such setting. */
        Optional<SolverCase> writtenOut(SolverCase solver, RunDescription run) {
            Optional<Spec> asRun = ofLineSearch ? run.lineSearch() : Optional.of(run.solver());
            return asRun.filter(spec -> spec.settings().containsKey(name)).map(spec -> {
                Optional<Spec> written = ofLineSearch ? solver.lineSearch() : Optional.of(solver.spec());
                Map<String, String> settings =
                        new LinkedHashMap<>(written.map(Spec::settings).orElse(Map.of()));
                settings.putIfAbsent(name, spec.settings().getOrDefault(name, ""));
                Spec whole = new Spec(spec.id(), settings);
                return ofLineSearch
                        ? new SolverCase(solver.label(), solver.spec(), Optional.of(whole))
                        : new SolverCase(solver.label(), whole, solver.lineSearch());
            });
        }

        Spec removedFrom(Spec spec) {
            Map<String, String> rest = new LinkedHashMap<>(spec.settings());
            rest.remove(name);
            return new Spec(spec.id(), rest);
        }
    }

    /**
     * What the solvers of one series have in common.
     *
     * @param solver the solver without the swept parameter
     * @param lineSearch the line search without it
     * @param ofLineSearch which of the two has the parameter
     * @param sweepLabel the user's label for a whole sweep, which keeps that sweep a curve of its own
     * @param labelledSingly whether the user gave each value a label, which keeps a named baseline out of a sweep
     */
    private record SeriesKey(
            Spec solver,
            Optional<Spec> lineSearch,
            boolean ofLineSearch,
            Optional<String> sweepLabel,
            boolean labelledSingly) {}

    private SweepFinder(List<String> solvers) {
        IntStream.range(0, solvers.size()).forEach(place -> places.put(solvers.get(place), place));
    }

    /** The sweeps among the solvers with these labels, in the experiment's order. */
    static List<Sweep> find(Results results, List<String> solvers) {
        SweepFinder finder = new SweepFinder(solvers);
        Map<String, RunDescription> runs = descriptionsOf(results);
        List<SolverGroup> groups = groupsOf(results, runs);
        // The first sweep is the default figure, so those that were written as sweeps come first.
        groups.forEach(group -> finder.collect(group, false));
        groups.forEach(group -> finder.collect(group, true));
        finder.addDefaults(groups, runs);
        finder.candidates.values().forEach(SweepFinder::joinLoneSolvers);
        return finder.candidates.entrySet().stream()
                .map(parameter -> finder.sweep(parameter.getKey(), parameter.getValue()))
                .filter(sweep -> !sweep.series().isEmpty())
                .toList();
    }

    /** The description of one run of each solver, by its label. */
    private static Map<String, RunDescription> descriptionsOf(Results results) {
        Map<String, RunDescription> runs = new HashMap<>();
        Set<String> seen = new HashSet<>();
        for (RunRecord run : results.runs()) {
            if (seen.add(run.identity().solver())) {
                run.identity()
                        .description()
                        .value()
                        .ifPresent(description -> runs.put(run.identity().solver(), description));
            }
        }
        return runs;
    }

    /** None if the results hold no experiment that can be read. Their other figures do not need one. */
    private static List<SolverGroup> groupsOf(Results results, Map<String, RunDescription> runs) {
        // Loading the experiment takes a noticeable time, and is needless unless some method appears twice.
        if (runs.values().stream().map(run -> run.solver().id()).distinct().count() == runs.size()) {
            return List.of();
        }
        try {
            return SolverGroup.of(results.experiment(), results.solvers(), runs);
        } catch (InputException e) {
            return List.of();
        }
    }

    /** Collects either the settings that the group's own label stands for, or the others. */
    private void collect(SolverGroup group, boolean labelledSingly) {
        SolverCase first = group.solvers().getFirst();
        for (Setting setting : settingsOf(first)) {
            // The first and the last solver of a group differ in every parameter that it sweeps.
            boolean swept = !setting.valueIn(first)
                    .equals(setting.valueIn(group.solvers().getLast()));
            boolean counts =
                    swept || SIMPLE_VALUE.matcher(setting.valueIn(first)).matches();
            if (counts && labelledSingly == (group.label().isPresent() && !swept)) {
                group.solvers().stream()
                        .filter(solver -> places.containsKey(solver.label()))
                        .forEach(solver ->
                                add(solver, setting, swept ? group.label() : Optional.empty(), labelledSingly));
            }
        }
    }

    /** A labelled solver also stands for its default of a parameter that another labelled solver sets. */
    private void addDefaults(List<SolverGroup> groups, Map<String, RunDescription> runs) {
        List<SolverCase> labelled = groups.stream()
                .filter(group -> group.label().isPresent() && group.solvers().size() == 1)
                .map(group -> group.solvers().getFirst())
                .filter(solver -> places.containsKey(solver.label()))
                .toList();
        List<Setting> settings = labelled.stream()
                .flatMap(solver -> settingsOf(solver).stream()
                        .filter(setting ->
                                SIMPLE_VALUE.matcher(setting.valueIn(solver)).matches()))
                .distinct()
                .toList();
        for (SolverCase solver : labelled) {
            for (Setting setting : settings) {
                Optional.ofNullable(runs.get(solver.label()))
                        .filter(run -> !settingsOf(solver).contains(setting))
                        .flatMap(run -> setting.writtenOut(solver, run))
                        .ifPresent(whole -> add(whole, setting, Optional.empty(), true));
            }
        }
    }

    /** An unlabelled solver that makes no curve by itself joins its labelled relatives. */
    private static void joinLoneSolvers(Map<SeriesKey, Map<String, SolverCase>> bySeries) {
        bySeries.forEach((key, members) -> {
            if (!key.labelledSingly() && members.size() == 1) {
                Map<String, SolverCase> labelled = bySeries.get(
                        new SeriesKey(key.solver(), key.lineSearch(), key.ofLineSearch(), key.sweepLabel(), true));
                if (labelled != null) {
                    members.forEach(labelled::putIfAbsent);
                }
            }
        });
    }

    private static List<Setting> settingsOf(SolverCase solver) {
        return Stream.concat(
                        solver.spec().settings().keySet().stream().map(name -> new Setting(name, false)),
                        solver.lineSearch().stream()
                                .flatMap(search -> search.settings().keySet().stream())
                                .map(name -> new Setting(name, true)))
                .toList();
    }

    private void add(SolverCase solver, Setting setting, Optional<String> sweepLabel, boolean labelledSingly) {
        SeriesKey key = new SeriesKey(
                setting.ofLineSearch() ? solver.spec() : setting.removedFrom(solver.spec()),
                setting.ofLineSearch() ? solver.lineSearch().map(setting::removedFrom) : solver.lineSearch(),
                setting.ofLineSearch(),
                sweepLabel,
                labelledSingly);
        candidates
                .computeIfAbsent(setting.name(), name -> new LinkedHashMap<>())
                .computeIfAbsent(key, absent -> new LinkedHashMap<>())
                .putIfAbsent(setting.valueIn(solver), solver);
    }

    private Sweep sweep(String parameter, Map<SeriesKey, Map<String, SolverCase>> bySeries) {
        List<Sweep.Series> series = new ArrayList<>();
        bySeries.forEach((key, members) -> {
            if (members.size() > 1) {
                Map<String, Integer> solvers = new LinkedHashMap<>();
                members.forEach((value, solver) -> solvers.put(value, places.getOrDefault(solver.label(), -1)));
                String name = nameOf(key, parameter, members);
                if (series.stream().map(Sweep.Series::label).anyMatch(name::equals)) {
                    name = members.values().stream().map(SolverCase::label).collect(Collectors.joining(", "));
                }
                series.add(new Sweep.Series(name, solvers));
            }
        });
        return new Sweep(parameter, series);
    }

    /** The members' common label once each has lost its {@code parameter=value}; failing that, their other settings. */
    private static String nameOf(SeriesKey key, String parameter, Map<String, SolverCase> members) {
        List<List<String>> shortened = members.entrySet().stream()
                .map(member -> without(member.getValue().label(), parameter + "=" + member.getKey()))
                .toList();
        return shortened.getFirst().stream()
                .filter(name -> shortened.stream().allMatch(names -> names.contains(name)))
                .findFirst()
                .map(name -> name.isEmpty() ? parameter : name)
                .orElseGet(() -> key.solver()
                        + key.lineSearch().map(search -> " / " + search).orElse(""));
    }

    /** The label with that word left out, once for each place at which it has the word. */
    private static List<String> without(String label, String word) {
        String padded = " " + label + " ";
        String wanted = " " + word + " ";
        List<String> rests = new ArrayList<>();
        for (int at = padded.indexOf(wanted); at >= 0; at = padded.indexOf(wanted, at + 1)) {
            rests.add((padded.substring(0, at) + " " + padded.substring(at + wanted.length())).strip());
        }
        return rests;
    }
}
