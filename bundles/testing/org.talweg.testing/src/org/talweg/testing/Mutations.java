package org.talweg.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded damage to a text, for tests that input ends in a result or a clear error. */
public final class Mutations {
    private Mutations() {}

    /** The text with one to three characters, words or lines changed; new words come from {@code words}. */
    public static String of(String text, Random random, List<String> words) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        for (int left = 1 + random.nextInt(3); left > 0 && !lines.isEmpty(); left--) {
            int at = random.nextInt(lines.size());
            String line = lines.get(at);
            int column = random.nextInt(line.length() + 1);
            String word = random.nextBoolean()
                    ? words.get(random.nextInt(words.size()))
                    : Character.toString(text.charAt(random.nextInt(text.length())));
            switch (random.nextInt(8)) {
                case 0 -> lines.remove(at);
                case 1 -> lines.add(random.nextInt(lines.size()), line);
                case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
                case 3 -> lines.set(at, line.substring(0, column));
                case 4 -> lines.set(at, line.substring(0, column) + word + line.substring(column));
                default ->
                    lines.set(
                            at,
                            line.substring(0, column)
                                    + word
                                    + line.substring(Math.min(line.length(), column + word.length())));
            }
        }
        return String.join("\n", lines);
    }
}
