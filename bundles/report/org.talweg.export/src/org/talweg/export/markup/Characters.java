package org.talweg.export.markup;

import java.util.regex.Pattern;
import org.talweg.core.internal.Wording;

/** What all formats do to users' text. */
public final class Characters {
    private static final Pattern BREAK = Pattern.compile("\\R|\\t");
    /** Controls, lone surrogates and non-characters, which XML forbids. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private static final Pattern EXPONENT = Pattern.compile("(?<=\\d)e(-?\\d{1,3})\\b");

    private Characters() {}

    /** The text with a space for each line break, and U+FFFD for what cannot be printed. */
    public static String oneLine(String text) {
        return UNPRINTABLE.matcher(BREAK.matcher(text).replaceAll(" ")).replaceAll("\uFFFD");
    }

    /** One line of text for an element or a quoted attribute of SVG or HTML. */
    public static String xml(String text) {
        return oneLine(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** The text with true minus signs and powers of ten: {@code -1.5e-7} is −1.5×10⁻⁷. */
    public static String typesetNumbers(String text) {
        return EXPONENT.matcher(text)
                .replaceAll(exponent -> "×10" + Wording.superscript(Long.parseLong(exponent.group(1))))
                .replaceAll("(?<!\\S)-(?=\\d)", "−");
    }
}
