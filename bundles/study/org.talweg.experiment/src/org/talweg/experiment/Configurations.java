package org.talweg.experiment;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Parameter;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.model.Configuration;
import org.talweg.model.ExperimentPackage.Literals;
import org.talweg.model.ParameterValue;
import org.talweg.model.SolverConfiguration;

/** Reads the ids and parameters of the model's configurations. */
public final class Configurations {
    /** A sweep with more combinations than this is assumed to be a mistake. */
    private static final int LARGEST_SWEEP = 10_000;

    /** Labels are limited because they are stored with every run. */
    private static final int LONGEST_LABEL = 1000;

    private Configurations() {}

    /** The text of an attribute without surrounding space; nothing if it is unset or blank. */
    public static Optional<String> given(@Nullable String text) {
        return text == null || text.isBlank() ? Optional.empty() : Optional.of(text.strip());
    }

    /** A label as tables and legends show it: on one line. */
    static Optional<String> givenLabel(@Nullable String text) {
        return given(text).map(label -> label.replaceAll("[\\v\\t]+", " "));
    }

    /** The same, as it goes into a plan; nothing if it is too long. */
    static Optional<String> checkedLabel(Configuration owner, EAttribute attribute, Findings findings) {
        Optional<String> label = givenLabel((String) owner.eGet(attribute));
        if (label.orElse("").length() > LONGEST_LABEL) {
            findings.error(owner, attribute, "the label has more than " + LONGEST_LABEL + " characters");
            return Optional.empty();
        }
        return label;
    }

    /** The id of the line search in effect: the one chosen, or else the solver's default. */
    public static Optional<String> lineSearchId(SolverConfiguration solver, Entry entry) {
        return entry.defaultLineSearch()
                .map(standard -> Optional.ofNullable(solver.getLineSearch())
                        .flatMap(search -> given(search.getId()))
                        .orElse(standard.id()));
    }

    /** The solver's label, or else its id with the parameters and line search that were set. */
    public static String label(SolverConfiguration solver) {
        return givenLabel(solver.getLabel()).orElseGet(() -> {
            String search = Optional.ofNullable(solver.getLineSearch())
                    .map(Configurations::summary)
                    .orElse("");
            return summary(solver) + (search.isEmpty() ? "" : " / " + search);
        });
    }

    /** The id and the parameters that were set, as they are written but on one line. */
    public static String summary(Configuration configuration) {
        StringBuilder text = new StringBuilder(given(configuration.getId()).orElse(""));
        configuration.getParameters().forEach(value -> text.append(" " + value.getName() + "=" + value.getValue()));
        return text.toString().strip().replaceAll("\\s+", " ");
    }

    /** The text on one line, with its end left out if it is longer than so many characters. */
    static String shortened(String text, int longest) {
        String line = text.replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= longest
                ? line
                : line.substring(0, line.offsetByCodePoints(0, longest - 1)) + "…";
    }

    /** One spec for each combination of swept values; none if a parameter is wrong. */
    static List<Spec> sweep(Configuration configuration, Entry entry, Findings findings) {
        List<Spec> specs = List.of(new Spec(entry.id(), Map.of()));
        Set<String> seen = new HashSet<>();
        for (ParameterValue value : configuration.getParameters()) {
            List<Spec> shorter = specs;
            specs = findings.attempt(value, Literals.PARAMETER_VALUE__VALUE, () -> extend(shorter, entry, value, seen))
                    .orElse(List.of());
        }
        return specs;
    }

    /** The settings of one spec that differ among the specs of its sweep, as {@code " name=value"} each. */
    static String sweptPart(Spec spec, List<Spec> sweep) {
        // The first and the last spec differ in every swept parameter.
        return spec.settings().keySet().stream()
                .filter(name -> !Objects.equals(
                        sweep.getFirst().settings().get(name),
                        sweep.getLast().settings().get(name)))
                .map(name -> " " + name + "=" + spec.settings().get(name))
                .collect(Collectors.joining());
    }

    /** Whether the value is written as several, as in {@code 3 | 5 | 10}. */
    static boolean hasAlternatives(ParameterValue value) {
        return given(value.getValue()).orElse("").contains("|");
    }

    /** The different values in a text such as {@code 3 | 5 | 10}. */
    static List<String> alternatives(String text) {
        return Arrays.stream(text.split("\\|", -1))
                .map(String::strip)
                .distinct()
                .toList();
    }

    /** Each spec with each of a further parameter's values, which vary fastest. */
    static List<Spec> combine(List<Spec> specs, String name, List<String> values) {
        if ((long) specs.size() * values.size() > LARGEST_SWEEP) {
            throw new InputException("the sweep has more than " + LARGEST_SWEEP + " combinations");
        }
        return specs.stream()
                .flatMap(spec -> values.stream().map(value -> spec.with(name, value)))
                .toList();
    }

    private static List<Spec> extend(List<Spec> specs, Entry entry, ParameterValue value, Set<String> seen) {
        try {
            String name = given(value.getName()).orElseThrow(() -> new InputException("a parameter has no name"));
            String text = given(value.getValue()).orElseThrow(() -> new InputException(name + " has no value"));
            Parameter parameter = entry.parameterFor(name, text.split("\\|", -1)[0]);
            if (!seen.add(name)) {
                throw new InputException(name + " is set twice");
            }
            List<String> choices = parameter.isVerbatim() && !isSweptFormula(parameter, text)
                    ? List.of(
                            parameter.type() == Parameter.Type.FILE
                                    ? Locations.resolve(value, text).toString()
                                    : text)
                    : alternatives(text);
            List<Spec> extended = combine(specs, name, choices);
            choices.forEach(parameter::check);
            return extended;
        } catch (InputException e) {
            throw new InputException(entry.kind().noun() + " " + entry.id() + ": " + e.getMessage(), e);
        }
    }

    /** A formula may be swept over plain numbers, as in {@code 0 | 0.5 | 1}, which is no valid formula itself. */
    private static boolean isSweptFormula(Parameter parameter, String text) {
        return parameter.type() == Parameter.Type.FORMULA
                && Arrays.stream(text.split("\\|", -1))
                        .allMatch(part -> part.matches("\\s*[-+]?[\\d.][-+\\d.eE/]*\\s*"));
    }
}
