package org.talweg.catalog;

import java.util.List;
import java.util.Map;

/**
 * An element as it would stand in a plugin.xml, made by an {@link EntrySource}.
 *
 * @param tag its name, such as {@code solver}
 * @param attributes its attributes by name
 * @param text the text within it
 * @param children the elements within it
 */
public record Declaration(String tag, Map<String, String> attributes, String text, List<Declaration> children) {
    /** An element that holds no others. */
    public Declaration(String tag, Map<String, String> attributes, String text) {
        this(tag, attributes, text, List.of());
    }
}
