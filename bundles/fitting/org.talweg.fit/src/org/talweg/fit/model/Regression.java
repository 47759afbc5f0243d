package org.talweg.fit.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.data.Column;
import org.talweg.data.DataFile;
import org.talweg.data.DataTable;
import org.talweg.data.NistHeader;
import org.talweg.formula.syntax.Equation;
import org.talweg.formula.syntax.Expression;
import org.talweg.formula.syntax.Parser;

/** A fit that is ready to be solved: the settings checked against the table, and the model compiled. Immutable. */
public final class Regression {
    private static final int MOST_PARAMETERS = 200;

    private final String source;
    private final Optional<Preset> preset;
    private final String formula;
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final List<String> predictors;
    private final List<Unknown> parameters;
    private final Model model;
    private final Observations observations;
    private final List<String> warnings;
    private final int leftOut;

    /**
     * Checks everything that can be checked before solving.
     *
     * @throws InputException with the setting or the line at fault
     */
    public Regression(DataFile data, Settings given) {
        DataTable table = data.table();
        Settings settings = withDefaults(data, given);
        source = table.source();
        preset = Preset.find(settings.get(Setting.MODEL));
        formula = preset.map(Preset::formula).orElse(settings.get(Setting.MODEL));
        Equation equation = Setting.MODEL.withName(() -> Parser.parseEquation(formula));
        Expression response = equation.left().orElseGet(() -> Parser.parse("y"));
        Expression weighting = weighting(settings, table);
        List<String> names = equation.right().names();
        Set<String> declared = Constraints.namesIn(settings);
        List<String> candidates = preset.isPresent()
                ? List.of("x")
                : names.stream().filter(name -> !declared.contains(name)).toList();
        List<String> all = Stream.of(candidates, response.names(), weighting.names())
                .flatMap(List::stream)
                .distinct()
                .toList();
        Bindings bindings = new Bindings(table, settings);
        bindings.match(all);
        bindings.matchByPosition(all);
        predictors = candidates.stream().filter(bindings::isBound).toList();
        Setting.MODEL.withName(() -> check(equation.right(), response, bindings));
        parameters = Constraints.of(
                inNaturalOrder(names.stream()
                        .filter(name -> !predictors.contains(name))
                        .toList()),
                settings);
        all.stream()
                .filter(bindings::isBound)
                .forEach(name -> columns.put(name, bindings.get(name).title()));
        model = Setting.MODEL.withName(() -> new Model(equation.right(), parameters, predictors));
        Sampler sampler = new Sampler(table, bindings);
        observations = sampler.take(predictors, response, weighting, settings.has(Setting.SIGMA));
        warnings = Stream.concat(table.notes().stream(), sampler.warnings().stream())
                .toList();
        leftOut = sampler.leftOut();
        preset.ifPresent(this::requireDoses);
        if (observations.size() < Math.max(1, free().length)) {
            throw new InputException(source + ": " + Numbers.count(observations.size(), "complete row")
                    + " cannot determine " + Numbers.count(free().length, "parameter"));
        }
    }

    /** A NIST file brings its model, and for that model its first start. */
    private static Settings withDefaults(DataFile data, Settings given) {
        String start = given.get(Setting.START);
        if (data.nist().isEmpty()) {
            if (!given.has(Setting.MODEL)) {
                throw new InputException("no model is given; write one, such as 'y = a*exp(-k*x)', or name one of "
                        + Preset.ALL.stream().map(Preset::id).collect(Collectors.joining(", ")));
            }
            return given;
        }
        NistHeader nist = data.nist().get();
        Settings settings = given.has(Setting.MODEL) ? given : given.with(Setting.MODEL, nist.model());
        if (start.matches("[12]") || start.isEmpty() && !given.has(Setting.MODEL)) {
            return settings.with(Setting.START, nist.starts().get("2".equals(start) ? 1 : 0));
        }
        if (start.matches("\\d+")) {
            throw new InputException("start: a NIST file has the starts 1 and 2, not " + start);
        }
        return settings;
    }

    private static Expression weighting(Settings settings, DataTable table) {
        if (settings.has(Setting.WEIGHTS) && settings.has(Setting.SIGMA)) {
            throw new InputException("give weights or sigma, not both: a weight is 1/sigma^2");
        }
        Setting setting = settings.has(Setting.SIGMA) ? Setting.SIGMA : Setting.WEIGHTS;
        String text = table.columns().stream()
                .filter(column -> column.headings().contains(settings.get(setting)))
                .map(Column::name)
                .findFirst()
                .orElse(settings.has(setting) ? settings.get(setting) : "1");
        return setting.withName(() -> Parser.parse(text));
    }

    private Expression check(Expression right, Expression response, Bindings bindings) {
        if (response.names().isEmpty()) {
            throw new InputException("the left side must hold a column. " + bindings.listing());
        }
        List<Column> responses = response.names().stream().map(bindings::get).toList();
        int count = right.names().size() - predictors.size();
        if (predictors.isEmpty() && count > 1) {
            throw new InputException("none of " + String.join(", ", right.names())
                    + " is a column, so the model has no predictor. " + bindings.listing()
                    + (right.names().stream().anyMatch(bindings::isHeading)
                            ? " A name with a start, a bound or a fixed value is a parameter."
                            : ""));
        }
        if (count == 0 || count > MOST_PARAMETERS) {
            throw new InputException("it has " + count + " parameters, but must have from 1 to " + MOST_PARAMETERS
                    + ". " + bindings.listing());
        }
        if (responses.size() == 1 && predictors.stream().map(bindings::get).anyMatch(responses::contains)) {
            throw new InputException(
                    "the column " + responses.getFirst().title() + " is both the response and a predictor");
        }
        if (right.names().contains("e") && !predictors.contains("e") && formula.matches(".*\\be\\s*(\\^|\\*\\*).*")) {
            throw new InputException("e is not built in; write exp(x) for e^x");
        }
        return right;
    }

    /** A power of x is undefined below 0, where x is most likely the logarithm of a dose. */
    private void requireDoses(Preset chosen) {
        double[] x = observations.predictors().getFirst();
        for (int i = 0; i < x.length && chosen.roles().containsValue(Preset.Role.SLOPE); i++) {
            if (x[i] < 0) {
                throw new InputException(
                        source + ", line " + observations.lines()[i] + ": the dose is " + Numbers.exact(x[i])
                                + ", but cannot be negative; for logarithms of doses, use the model "
                                + "'y = bottom + (top - bottom) / (1 + 10^(hill*(logEC50 - x)))'");
            }
        }
    }

    /** As they appear, except that b1, b2, … go by number. */
    private static List<String> inNaturalOrder(List<String> names) {
        boolean numbered = names.stream().allMatch(name -> name.matches("\\D+\\d+"))
                && names.stream()
                                .map(name -> name.replaceAll("\\d", ""))
                                .distinct()
                                .count()
                        == 1;
        return numbered
                ? names.stream()
                        .sorted(Comparator.comparingInt(String::length).thenComparing(String::valueOf))
                        .toList()
                : names;
    }

    /** The name of the file. */
    public String source() {
        return source;
    }

    /** The ready-made model, if it is one. */
    public Optional<Preset> preset() {
        return preset;
    }

    /** The model's text. */
    public String formula() {
        return formula;
    }

    /** The heading of the column that each name stands for. */
    public Map<String, String> columns() {
        return Collections.unmodifiableMap(columns);
    }

    /** The names of the predictors. */
    public List<String> predictors() {
        return predictors;
    }

    /** All parameters, the fixed ones too. */
    public List<Unknown> parameters() {
        return parameters;
    }

    /** The positions of the parameters that are not fixed. */
    public int[] free() {
        return IntStream.range(0, parameters.size())
                .filter(j -> !parameters.get(j).isFixed())
                .toArray();
    }

    /** The compiled model. */
    public Model model() {
        return model;
    }

    /** The rows that are used. */
    public Observations observations() {
        return observations;
    }

    /** How many rows lacked a value. */
    public int leftOut() {
        return leftOut;
    }

    /** What was left out, in sentences. */
    public List<String> warnings() {
        return warnings;
    }
}
