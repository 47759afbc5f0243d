package org.talweg.core;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Keeps what was made from a user's text or file, since a problem is created anew for each check and each run. The
 * values are shared between threads, so they must not change. They are dropped when memory runs short.
 *
 * @param <K> all that a value depends on
 * @param <V> the parsed content
 */
public final class ContentCache<K, V> {
    private static final int MOST_KEYS = 4096;

    /** In the order of their last use. */
    private final LinkedHashMap<K, Slot<V>> slots = new LinkedHashMap<>(16, 0.75f, true);

    /**
     * The value for the key, made only if it is not kept. Threads that ask for the same key wait for one another.
     *
     * @throws InputException as {@code make} does; a complaint about the content is kept like a value
     */
    public V get(K key, Supplier<V> make) {
        Slot<V> slot;
        synchronized (slots) {
            slot = slots.computeIfAbsent(key, absent -> new Slot<>());
            if (slots.size() > MOST_KEYS) {
                slots.pollFirstEntry();
            }
        }
        return slot.get(make);
    }

    private static final class Slot<V> {
        private Optional<SoftReference<V>> value = Optional.empty();
        private Optional<InputException> failure = Optional.empty();

        synchronized V get(Supplier<V> make) {
            if (failure.isPresent()) {
                throw failure.get();
            }
            return value.map(SoftReference::get).orElseGet(() -> {
                try {
                    V made = make.get();
                    value = Optional.of(new SoftReference<>(made));
                    return made;
                } catch (InputException e) {
                    // An error in the content is cached. A failure to read is not, since it may be temporary.
                    failure = e.getCause() instanceof IOException ? Optional.empty() : Optional.of(e);
                    throw e;
                }
            });
        }
    }
}
