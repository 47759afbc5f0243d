package org.talweg.data;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column of a table.
 *
 * @param position its place, from 0
 * @param headings what stands above it, the name first; none in a table without a header
 * @param isNumeric whether most of its entries are numbers
 */
public record Column(int position, List<String> headings, boolean isNumeric) {
    private static final Pattern UNIT = Pattern.compile("\\s*(\\(.*\\)|\\[.*\\]|[,/].*|\\sin\\s.*)\\s*$");

    /** Its heading, or else {@code col1}, {@code col2}, …. */
    public String title() {
        return headings.isEmpty() ? "col" + (position + 1) : headings.getFirst();
    }

    /** A name by which a model can refer to it: {@code Dry_weight} for "Dry weight (g)". */
    public String name() {
        String name = asName(withoutUnit(title()));
        return name.isEmpty() || !Character.isLetter(name.charAt(0)) ? "col" + (position + 1) : name;
    }

    /** Whether the name is this column's, letter for letter but for its unit and spaces. */
    public boolean isCalled(String name) {
        return ("col" + (position + 1)).equals(name)
                || spellings()
                        .anyMatch(spelling ->
                                spelling.equals(name) || asName(spelling).equals(name));
    }

    /** The same, whatever the letter case, accents and punctuation. */
    public boolean resembles(String name) {
        return !folded(name).isEmpty() && spellings().map(Column::folded).anyMatch(folded(name)::equals);
    }

    /** Whether its name holds the letter as a word, as "Y value", y_obs, y1 and ydata hold y. */
    public boolean hasWord(String letter) {
        return name().matches("(?i)(.*_)?" + Pattern.quote(letter) + "(data|val(ue)?s?|obs|\\d+)?(_.*)?");
    }

    private Stream<String> spellings() {
        return headings.stream().flatMap(heading -> Stream.of(heading, withoutUnit(heading)));
    }

    private static String withoutUnit(String heading) {
        return UNIT.matcher(heading).replaceFirst("");
    }

    private static String asName(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}\\p{Nd}]+", "_")
                .replaceAll("^_|_$", "");
    }

    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("[^\\p{L}\\p{Nd}]", "")
                .toLowerCase(Locale.ROOT);
    }
}
