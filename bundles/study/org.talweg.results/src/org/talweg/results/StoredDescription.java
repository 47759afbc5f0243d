package org.talweg.results;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.experiment.DescriptionCodec;
import org.talweg.experiment.RunDescription;

/**
 * A run's description together with its exact text in a results file. The text is decoded on first use, since most
 * readers need few of a file's descriptions. Two are equal if their texts are. Thread-safe.
 */
public final class StoredDescription {
    private final String json;
    private final @Nullable DescriptionCodec codec;
    private volatile @Nullable RunDescription decoded;

    /** The stored form of a planned run. */
    public StoredDescription(RunDescription description) {
        json = DescriptionCodec.encode(description);
        codec = null;
        decoded = description;
    }

    /** A text that was read from a file. */
    StoredDescription(String json, DescriptionCodec codec) {
        this.json = json;
        this.codec = codec;
    }

    /** The description with that text. */
    public static StoredDescription ofJson(String json) {
        return new StoredDescription(json, new DescriptionCodec());
    }

    /** The stored text. */
    public String json() {
        return json;
    }

    /** The description; empty if the text is damaged. */
    public Optional<RunDescription> value() {
        DescriptionCodec decoder = codec;
        if (decoded == null && decoder != null) {
            decoder.decode(json).ifPresent(description -> decoded = description);
        }
        RunDescription known = decoded;
        return known == null ? Optional.empty() : Optional.of(known);
    }

    /** Whether the {@link #value} holds all of the text. If it does not, it would repeat a different run. */
    public boolean isFullyUnderstood() {
        return value().map(DescriptionCodec::encode).filter(json::equals).isPresent();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StoredDescription stored && json.equals(stored.json);
    }

    @Override
    public int hashCode() {
        return json.hashCode();
    }

    @Override
    public String toString() {
        return json;
    }
}
