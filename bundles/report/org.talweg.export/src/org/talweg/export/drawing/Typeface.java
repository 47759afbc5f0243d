package org.talweg.export.drawing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.talweg.export.markup.Characters;

/**
 * Liberation Sans, which comes with PDFBox under the SIL Open Font License. It has the widths of Arial and Helvetica,
 * so an SVG fits its layout wherever one of the three is installed.
 */
final class Typeface {
    static final double LINE_HEIGHT = 1.25;
    /** From the baseline to the middle of a digit, as a share of the size. */
    static final double MIDDLE = 0.35;

    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱᵀ";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₙ";
    private static final Map<Integer, String> LOOKALIKES =
            Map.of((int) '∥', "‖", (int) '⋅', "·", (int) '∗', "*", (int) '∼', "~", (int) '⟨', "‹", (int) '⟩', "›");
    private static final String MISSING = "□";
    /** In ems, by character; 0 where the font has no glyph. */
    private static final float[] WIDTHS = widths();

    /** Where glyphs stand, and how large they are; both as shares of the size. */
    enum Placement {
        PLAIN(0, 1),
        RAISED(0.4, 0.75),
        LOWERED(-0.2, 0.75),
        /** The font has no ∇, which is a Δ on its head. */
        INVERTED(0.69, 1);

        final double rise;
        final double scale;

        Placement(double rise, double scale) {
            this.rise = rise;
            this.scale = scale;
        }
    }

    /** Characters that the font has, in one stance. */
    record Run(String glyphs, Placement placement) {
        double width(double size) {
            return size
                    * placement.scale
                    * glyphs.chars().mapToDouble(c -> WIDTHS[c]).sum();
        }
    }

    private Typeface() {}

    /** The font, for the caller to close. */
    static TrueTypeFont open() throws IOException {
        try (InputStream file = PDDocument.class.getResourceAsStream(FILE)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(Objects.requireNonNull(file, FILE)));
            // No ligatures: they would change the widths, and the text that a search finds.
            font.setEnableGsub(false);
            return font;
        }
    }

    /** The text as this font can set it, with a box for each character that it cannot. */
    static List<Run> runs(String text) {
        List<Run> runs = new ArrayList<>();
        composed(text).forEach(character -> {
            Run next = run(character).orElse(new Run(MISSING, Placement.PLAIN));
            boolean continues = !runs.isEmpty() && runs.getLast().placement() == next.placement();
            runs.add(continues ? new Run(runs.removeLast().glyphs() + next.glyphs(), next.placement()) : next);
        });
        return runs;
    }

    /** The characters of the text that this font cannot set. */
    static IntStream missing(String text) {
        return composed(text).filter(character -> run(character).isEmpty());
    }

    /** In points. A missing character gets a whole em, which it may take in the font that a viewer finds for it. */
    static double width(String text, double size) {
        return size
                * composed(text)
                        .mapToDouble(character ->
                                run(character).map(run -> run.width(1)).orElse(1.0))
                        .sum();
    }

    /** The text in lines of at most that width, broken at spaces where there are any. */
    static List<String> wrap(String text, double size, double width) {
        List<String> lines = new ArrayList<>();
        String rest = Characters.oneLine(text);
        while (!rest.isEmpty()) {
            int end = fitting(rest, size, width);
            int space = rest.lastIndexOf(' ', end);
            end = end < rest.length() && space > 0 ? space : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        return lines;
    }

    /** The length of the longest beginning that fits; at least one character. */
    private static int fitting(String text, double size, double width) {
        double taken = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            taken += width(Character.toString(text.codePointAt(at)), size);
            if (taken > width && at > 0) {
                return at;
            }
        }
        return text.length();
    }

    private static IntStream composed(String text) {
        return Normalizer.normalize(Characters.oneLine(text), Normalizer.Form.NFC)
                .codePoints();
    }

    private static Optional<Run> run(int character) {
        String itself = Character.toString(character);
        if (character == '∇') {
            return Optional.of(new Run("Δ", Placement.INVERTED));
        }
        Placement placement = RAISED.contains(itself)
                ? Placement.RAISED
                : LOWERED.contains(itself) ? Placement.LOWERED : Placement.PLAIN;
        if (placement == Placement.PLAIN && has(character)) {
            return Optional.of(new Run(itself, placement));
        }
        String plain = LOOKALIKES.getOrDefault(character, Normalizer.normalize(itself, Normalizer.Form.NFKC));
        return plain.codePoints().allMatch(Typeface::has) ? Optional.of(new Run(plain, placement)) : Optional.empty();
    }

    /** Scripts that run from the right would come out backwards, so they count as missing. */
    private static boolean has(int character) {
        return character < WIDTHS.length
                && WIDTHS[character] > 0
                && Character.getDirectionality(character) != Character.DIRECTIONALITY_RIGHT_TO_LEFT;
    }

    private static float[] widths() {
        try (TrueTypeFont font = open()) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            float[] widths = new float[Character.MAX_VALUE];
            for (int character = 0; character < widths.length; character++) {
                int glyph = glyphs.getGlyphId(character);
                widths[character] = glyph == 0 ? 0 : (float) font.getAdvanceWidth(glyph) / font.getUnitsPerEm();
            }
            return widths;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + FILE, e);
        }
    }
}
