package org.talweg.core.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes words so that a POSIX shell takes each as it is. */
public final class ShellWords {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d_./:,+@%-][\\p{L}\\d_./:=,+@%-]*");

    private ShellWords() {}

    /** The word, in single quotes unless it needs none. */
    public static String quoted(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** The words as one command line. */
    public static String joined(List<String> words) {
        return words.stream().map(ShellWords::quoted).collect(Collectors.joining(" "));
    }
}
