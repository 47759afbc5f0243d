package org.talweg.data;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.talweg.core.Encodings;
import org.talweg.core.InputException;

/** Decodes a text file by what it marks, and takes it as Windows-1252 if it marks nothing and is not UTF-8. */
final class TableText {
    private static final int CHARACTERS_FOR_A_STRAY_NUL = 300;

    private TableText() {}

    /** The text, with line feeds for line ends. */
    static String decode(byte[] bytes) {
        String text = Encodings.shownBy(bytes)
                .filter(charset -> !charset.equals(StandardCharsets.UTF_8))
                .map(charset -> new String(bytes, charset))
                .orElseGet(() -> eightBit(bytes));
        if (text.replaceFirst("(?<!\0)\0++$", "").chars().filter(c -> c == 0).count()
                > text.length() / CHARACTERS_FOR_A_STRAY_NUL) {
            throw new InputException("it is not a text table; save it as CSV or xlsx");
        }
        return normalised(text);
    }

    static String normalised(String text) {
        return text.replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replaceAll("[\\uFEFF\\x1A\\x00]", "");
    }

    private static String eightBit(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
