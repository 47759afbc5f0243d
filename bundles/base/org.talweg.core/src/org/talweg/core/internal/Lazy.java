package org.talweg.core.internal;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is made at its first use, by one thread. */
public final class Lazy<T> {
    private final Supplier<T> maker;
    private Optional<T> value = Optional.empty();

    /** Does not yet ask the maker. */
    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    /** The value, which is made now if it has not been. */
    public T get() {
        if (value.isEmpty()) {
            value = Optional.of(maker.get());
        }
        return value.get();
    }
}
