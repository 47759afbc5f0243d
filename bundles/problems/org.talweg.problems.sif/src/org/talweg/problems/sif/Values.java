package org.talweg.problems.sif;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A number for each name of a name space, with a default for those that are given none. */
final class Values {
    private final Symbols names;
    private final BitSet given = new BitSet();
    private double[] values = new double[16];
    private double defaultValue;

    Values(Symbols names, double defaultValue) {
        this.names = names;
        this.defaultValue = defaultValue;
    }

    /** Sets the value of a known name, or the default. */
    void set(Card card, String name, double value) {
        if (Symbols.DEFAULT.equals(name)) {
            defaultValue = value;
        } else {
            set(names.find(card, name), value);
        }
    }

    void set(int number, double value) {
        if (number >= values.length) {
            values = Arrays.copyOf(values, 2 * number);
        }
        values[number] = value;
        given.set(number);
    }

    double get(int number) {
        return given.get(number) ? values[number] : defaultValue;
    }

    double defaultValue() {
        return defaultValue;
    }

    double[] toArray() {
        return IntStream.range(0, names.size()).mapToDouble(this::get).toArray();
    }
}
