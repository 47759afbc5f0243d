package org.talweg.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;

/** The ids by which options name the constants of an enum: {@code DATA_PROFILE} is {@code data-profile}. */
public final class Ids {
    private Ids() {}

    /** The constant's id. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with that id, or else an {@link InputException} with the nearest ids. */
    public static <T extends Enum<T>> T find(String what, String id, T[] constants) {
        return find(what, id, Arrays.asList(constants), Ids::of);
    }

    /** The same for any things that have ids. */
    public static <T> T find(String what, String id, List<T> things, Function<T, String> idOf) {
        List<String> ids = things.stream().map(idOf).toList();
        int index = ids.indexOf(id.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException(Suggestions.unknown(what, id, ids));
        }
        return things.get(index);
    }
}
