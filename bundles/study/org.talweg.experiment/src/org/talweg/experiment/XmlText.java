package org.talweg.experiment;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talweg.core.Encodings;

/**
 * Decodes an XML file. A byte-order mark outranks the declared encoding, since editors that re-encode a file leave its
 * declaration as it was.
 */
final class XmlText {
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)[\"']");
    private static final int DECLARATION_BYTES = 200;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private XmlText() {}

    static String decode(byte[] bytes) {
        Charset charset = Encodings.shownBy(bytes).orElseGet(() -> declaredIn(bytes));
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String decoded = text.flip().toString();
        if (result.isError()) {
            throw new ExperimentHandler.Damage(
                    (int) (decoded + ".").lines().count(),
                    "the text is not " + charset
                            + "; save the file as UTF-8, or declare its encoding, as in encoding=\"windows-1252\"");
        }
        return decoded.replaceFirst("^" + BYTE_ORDER_MARK + "+", "");
    }

    private static Charset declaredIn(byte[] bytes) {
        Matcher declared = DECLARED.matcher(
                new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1));
        // A declaration that reads as single bytes is not in UTF-16, whatever it says.
        if (!declared.lookingAt() || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException e) {
            throw new ExperimentHandler.Damage(1, "unknown encoding '" + declared.group(1) + "'");
        }
    }
}
