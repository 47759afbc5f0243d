package org.talweg.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a file of NIST's Statistical Reference Datasets says above its data.
 *
 * @param model the model, without its error term
 * @param starts the two starts, each written as {@code b1=500, b2=1e-4}
 */
public record NistHeader(String model, List<String> starts) {
    private static final Pattern PARAMETER = Pattern.compile("\\s*(b\\d+)\\s*=\\s+(\\S+)\\s+(\\S+).*");
    private static final Pattern ERROR_TERM = Pattern.compile("\\+\\s*e\\s*$");

    /** The line that names the columns, in a NIST file. */
    static OptionalInt dataLine(List<String> lines) {
        if (lines.stream().limit(3).noneMatch(line -> line.contains("NIST/ITL StRD"))) {
            return OptionalInt.empty();
        }
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).stripLeading().startsWith("Data:"))
                .max();
    }

    /** Nothing if the lines state no model, as in NIST's collections on other subjects. */
    static Optional<NistHeader> of(List<String> lines) {
        List<String> fromModel = lines.stream()
                .dropWhile(line -> !line.stripLeading().startsWith("Model:"))
                .toList();
        StringBuilder model = new StringBuilder();
        for (String line : fromModel.stream()
                .dropWhile(line -> !line.matches("\\s*(y|log\\[y\\])\\s*=.*"))
                .toList()) {
            Matcher end = ERROR_TERM.matcher(line);
            model.append(' ').append(end.replaceFirst(""));
            if (end.reset().find()) {
                break;
            }
        }
        List<Matcher> parameters = fromModel.stream()
                .map(PARAMETER::matcher)
                .filter(Matcher::matches)
                .toList();
        if (model.isEmpty() || parameters.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new NistHeader(
                model.toString().strip().replaceAll("\\s+", " "),
                Stream.of(2, 3)
                        .map(group -> parameters.stream()
                                .map(match -> match.group(1) + "=" + match.group(group))
                                .collect(Collectors.joining(", ")))
                        .toList()));
    }
}
