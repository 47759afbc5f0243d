package org.talweg.catalog;

import java.util.List;
import java.util.regex.Pattern;
import org.talweg.core.InputException;

/**
 * Selects problems by the beginning of their classification, such as {@code SUR2-AN-V-0}. In a pattern {@code .} or
 * {@code ?} is any character, {@code *} any run of them and {@code [SQ]} either letter; {@code |} is “or”.
 */
public final class Classification {
    private static final Pattern WELL_FORMED = Pattern.compile("(?:[A-Za-z0-9.?*-]|\\[[A-Za-z0-9]+])+");
    private static final int LONGEST = 200;

    private final Pattern pattern;

    /**
     * Reads a pattern.
     *
     * @throws InputException if it is not one
     */
    public Classification(String text) {
        List<String> alternatives = List.of(text.strip().split("\\s*\\|\\s*", -1));
        if (text.length() > LONGEST || !alternatives.stream().allMatch(WELL_FORMED.asMatchPredicate())) {
            throw new InputException(
                    "'" + text + "' is not a pattern for classifications, such as SUR2-..-V or [SQ]U*");
        }
        String expression = String.join("|", alternatives).replace('?', '.').replaceAll("\\*+", ".*");
        // A pattern that ends within a number does not select the longer numbers.
        pattern = Pattern.compile("(?:" + expression + ")(?!(?<=\\d)\\d)", Pattern.CASE_INSENSITIVE);
    }

    /** The entries that fit. */
    public List<Entry> select(List<Entry> entries) {
        return entries.stream()
                .filter(entry -> pattern.matcher(entry.classification()).lookingAt())
                .toList();
    }
}
