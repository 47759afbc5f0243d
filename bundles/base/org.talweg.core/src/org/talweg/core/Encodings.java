package org.talweg.core;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells a text's encoding from its first bytes, for every reader of users' files. */
public final class Encodings {
    /** How many bytes {@link #shownBy} looks at. */
    public static final int BYTES_SAMPLED = 200;

    /** The mark of UTF-32LE starts with that of UTF-16LE, so it comes first. */
    private static final List<Charset> MARKED = Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .toList();

    private Encodings() {}

    /**
     * The encoding that a byte-order mark names, or UTF-16 if the zero bytes of ASCII characters show it. Nothing for
     * other text, which is UTF-8 or a code page. The mark may remain in the decoded text, as U+FEFF.
     */
    public static Optional<Charset> shownBy(byte[] head) {
        return MARKED.stream()
                .filter(charset -> startsWith(head, "\uFEFF".getBytes(charset)))
                .findFirst()
                .or(() -> unmarkedUtf16(head, 2 * 2))
                .or(() -> unmarkedUtf16(head, BYTES_SAMPLED));
    }

    /** Whether most of the characters in the first bytes have their zero on the same side. */
    private static Optional<Charset> unmarkedUtf16(byte[] head, int bytes) {
        int sampled = Math.min(head.length, bytes);
        int[] zeros = new int[2];
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= sampled / 4) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }
}
