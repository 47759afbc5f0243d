package org.talweg.fit.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.talweg.core.InputException;
import org.talweg.core.internal.ShellWords;
import org.talweg.data.Column;
import org.talweg.data.DataFile;
import org.talweg.data.DecimalMark;

/**
 * A fit as the user wrote it.
 *
 * @param texts what was given
 */
public record Settings(Map<Setting, String> texts) {
    /** Nothing given. */
    public static final Settings NONE = new Settings(Map.of());

    /** The settings among these texts, which go by {@link Setting#key}. */
    public static Settings ofKeys(Map<String, String> byKey) {
        return of(key -> byKey.getOrDefault(key, ""));
    }

    /** The settings that a look-up by {@link Setting#key} gives; it answers with an empty text for an absent one. */
    public static Settings of(UnaryOperator<String> textOfKey) {
        Settings settings = NONE;
        for (Setting setting : Setting.values()) {
            settings = settings.with(setting, textOfKey.apply(setting.key()));
        }
        return settings;
    }

    /** Something to begin with: a NIST file's own fit, or else a line through the first two numeric columns. */
    public static Settings suggestedFor(DataFile data) {
        if (data.nist().isPresent()) {
            return NONE.with(Setting.MODEL, data.nist().get().model()).with(Setting.START, "1");
        }
        List<Column> numeric =
                data.table().columns().stream().filter(Column::isNumeric).toList();
        Settings line = NONE.with(Setting.MODEL, Preset.ALL.getFirst().id());
        boolean isPlain = numeric.size() < 2
                || numeric.stream()
                                .filter(one -> one.resembles("x") || one.resembles("y"))
                                .count()
                        == 2;
        return isPlain
                ? line
                : line.with(Setting.X, numeric.get(0).title())
                        .with(Setting.Y, numeric.get(1).title());
    }

    /** The texts by {@link Setting#key}. */
    public Map<String, String> byKey() {
        Map<String, String> byKey = new LinkedHashMap<>();
        texts.forEach((setting, text) -> byKey.put(setting.key(), text));
        return byKey;
    }

    /** This fit as a command for a POSIX shell. */
    public String command(Path file) {
        List<String> words = new ArrayList<>(List.of("talweg", "fit", file.toString()));
        byKey().forEach((key, text) -> words.addAll(List.of("--" + key, text)));
        return ShellWords.joined(words);
    }

    /** The text of a setting; empty if it is not given. */
    public String get(Setting setting) {
        return texts.getOrDefault(setting, "");
    }

    /** Whether the setting is given. */
    public boolean has(Setting setting) {
        return texts.containsKey(setting);
    }

    /** These settings with one changed; a blank text takes it away. */
    public Settings with(Setting setting, String text) {
        Map<Setting, String> changed = new TreeMap<>(texts);
        changed.put(setting, text.strip());
        changed.values().remove("");
        return new Settings(Collections.unmodifiableMap(changed));
    }

    /** The decimal mark, if one is given. */
    public Optional<DecimalMark> decimalMark() {
        return switch (get(Setting.DECIMAL).toLowerCase(Locale.ROOT)) {
            case "" -> Optional.empty();
            case "point", "." -> Optional.of(DecimalMark.POINT);
            case "comma", "," -> Optional.of(DecimalMark.COMMA);
            default -> throw new InputException("decimal must be point or comma, not '" + get(Setting.DECIMAL) + "'");
        };
    }

    /** Reads a file of observations by these settings. */
    public DataFile read(Path file) {
        return DataFile.read(file, get(Setting.SHEET), decimalMark());
    }
}
