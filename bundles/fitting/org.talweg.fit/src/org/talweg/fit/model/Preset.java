package org.talweg.fit.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;

/**
 * A ready-made model in x and y.
 *
 * @param id its name in settings
 * @param title its name for people
 * @param formula the model
 * @param roles what each nonlinear parameter means, by its name without a number; they guide the search for a start
 */
public record Preset(String id, String title, String formula, Map<String, Role> roles) {

    /** The id of the Richards curve. */
    public static final String RICHARDS = "richards";

    private static final Map<String, Role> SIGMOID = Map.of("k", Role.RATE, "x", Role.LOCATION);
    private static final Map<String, Role> DECAY = Map.of("k", Role.RATE);
    private static final Map<String, Role> PEAK = Map.of("mu", Role.LOCATION, "sigma", Role.WIDTH);

    /** All of them. */
    public static final List<Preset> ALL = List.of(
            new Preset("line", "Straight line", "y = a + b*x", Map.of()),
            new Preset(
                    RICHARDS,
                    "Richards curve",
                    "log(y) = a + m*log(1 + exp(beta + K*x))",
                    Map.of("K", Role.RATE, "beta", Role.EXPONENT)),
            new Preset("logistic", "Logistic curve", "y = A / (1 + exp(-k*(x - x0)))", SIGMOID),
            new Preset("gompertz", "Gompertz curve", "y = A*exp(-exp(-k*(x - x0)))", SIGMOID),
            new Preset("exponential", "Exponential", "y = a*exp(-k*x)", DECAY),
            new Preset("exponential-offset", "Exponential with an offset", "y = c + a*exp(-k*x)", DECAY),
            exponentials(2),
            exponentials(3),
            new Preset("gaussian", "Gaussian peak", "y = c + a*exp(-(x - mu)^2 / (2*sigma^2))", PEAK),
            peaks(2),
            peaks(3),
            peaks(4),
            new Preset("michaelis-menten", "Michaelis–Menten", "y = Vmax*x / (Km + x)", Map.of("Km", Role.DOSE)),
            new Preset(
                    "dose-response",
                    "Four-parameter dose-response",
                    "y = bottom + (top - bottom) / (1 + (EC50/x)^hill)",
                    Map.of("EC", Role.DOSE, "hill", Role.SLOPE)));

    /** The kinds of nonlinear parameter. */
    public enum Role {
        /** Multiplies x. */
        RATE,
        /** A value of x. */
        LOCATION,
        /** A distance in x, whose sign does not matter. */
        WIDTH,
        /** A positive x, on a logarithmic scale. */
        DOSE,
        /** A power whose sign is that of the data's trend. */
        SLOPE,
        /** A pure number in an exponent. */
        EXPONENT
    }

    private static Preset exponentials(int count) {
        return new Preset(
                "exponential-" + count, count + " exponentials", "y = " + terms(count, "a#*exp(-k#*x)"), DECAY);
    }

    private static Preset peaks(int count) {
        return new Preset(
                "gaussian-" + count,
                count + " Gaussian peaks",
                "y = c + " + terms(count, "a#*exp(-(x - mu#)^2 / (2*sigma#^2))"),
                PEAK);
    }

    private static String terms(int count, String term) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> term.replace("#", Integer.toString(k)))
                .collect(Collectors.joining(" + "));
    }

    /**
     * The model with that id; nothing if the text is a formula.
     *
     * @throws InputException if the text is a word that names no model
     */
    public static Optional<Preset> find(String text) {
        String id = text.toLowerCase(Locale.ROOT).replaceAll("[\\p{Pd}_ ]", "-");
        Optional<Preset> found =
                ALL.stream().filter(preset -> preset.id.equals(id)).findFirst();
        if (found.isEmpty() && text.matches("[a-zA-Z]{4,}(-([a-zA-Z]{4,}|\\d))*")) {
            throw new InputException(Suggestions.unknown(
                    "model", id, ALL.stream().map(Preset::id).toList()));
        }
        return found;
    }

    /** The role of a parameter, if it has one. */
    public Optional<Role> roleOf(String parameter) {
        return Optional.ofNullable(roles.get(parameter.replaceFirst("\\d+$", "")));
    }
}
