package org.talweg.catalog;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talweg.core.InputException;

/**
 * An id with parameters, written {@code lbfgs memory=2 scale=0}. A value with spaces goes in double quotes, within
 * which a backslash escapes the next character.
 *
 * @param id the id of a solver, line search or problem
 * @param settings the parameters' texts by name, in the order given
 */
public record Spec(String id, Map<String, String> settings) {
    private static final Pattern ID = Pattern.compile("\\s*([^\\s=]++)(?!\\s*=)");
    private static final Pattern BARE = Pattern.compile("[^\\s\"“”„]+");
    private static final Pattern SETTING =
            Pattern.compile("\\s+([^\\s=\"]+)\\s*=\\s*(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^\\s\"]+))", Pattern.DOTALL);

    /** Takes a copy of the settings. */
    public Spec(String id, Map<String, String> settings) {
        this.id = id;
        this.settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }

    /**
     * Reads the written form.
     *
     * @throws InputException naming the part that cannot be read
     */
    public static Spec parse(String written) {
        String text = written.strip();
        Matcher id = ID.matcher(text);
        if (!id.lookingAt()) {
            throw new InputException("'" + written + "' must begin with an id, as in 'lbfgs memory=10'");
        }
        Map<String, String> settings = new LinkedHashMap<>();
        Matcher setting = SETTING.matcher(text);
        for (int at = id.end(); at < text.length(); at = setting.end()) {
            if (!setting.region(at, text.length()).lookingAt()) {
                throw new InputException("in '" + text + "', expected name=value at '"
                        + text.substring(at).strip() + "'"
                        + (settings.isEmpty() ? "" : "; a value with spaces goes in double quotes"));
            }
            String quoted = setting.group(2);
            String value = quoted == null ? setting.group(3) : quoted.replaceAll("(?s)\\\\(.)", "$1");
            if (quoted == null && "“”„".indexOf(value.charAt(0)) >= 0) {
                throw new InputException(
                        "in '" + text + "', " + setting.group(1) + " has typographic quotes; write \" instead");
            }
            if (settings.put(setting.group(1), value) != null) {
                throw new InputException("in '" + text + "', " + setting.group(1) + " is set twice");
            }
        }
        return new Spec(id.group(1), settings);
    }

    /** This with one more setting, or one replaced. */
    public Spec with(String name, String value) {
        Map<String, String> extended = new LinkedHashMap<>(settings);
        extended.put(name, value);
        return new Spec(id, extended);
    }

    /** The written form, which {@link #parse} reads back. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(id);
        settings.forEach((name, value) -> text.append(' ')
                .append(name)
                .append('=')
                .append(BARE.matcher(value).matches() ? value : '"' + value.replaceAll("[\"\\\\]", "\\\\$0") + '"'));
        return text.toString();
    }
}
