package org.talweg.catalog;

import java.util.List;
import java.util.Optional;
import org.talweg.core.InputException;

/** An element of a plugin.xml or of a {@link Declaration}, read without nulls. */
interface Element {
    static Element of(Declaration source, Contributor contributor) {
        return new Declared(source, contributor);
    }

    String tag();

    Contributor contributor();

    Optional<String> attribute(String name);

    List<Element> children();

    String text();

    default String bundle() {
        return contributor().name();
    }

    default String required(String name) {
        return attribute(name).orElseThrow(() -> new InputException("<" + tag() + "> lacks the attribute " + name));
    }

    default List<Element> children(String tag) {
        return children().stream().filter(child -> child.tag().equals(tag)).toList();
    }

    /** The text as one line. */
    default String prose() {
        return text().replaceAll("\\s+", " ");
    }

    /** Of a bundle, or of an {@link EntrySource} in it. */
    record Declared(Declaration source, Contributor contributor) implements Element {
        @Override
        public Contributor contributor() {
            return contributor;
        }

        @Override
        public String tag() {
            return source.tag();
        }

        @Override
        public Optional<String> attribute(String name) {
            return Optional.ofNullable(source.attributes().get(name));
        }

        @Override
        public List<Element> children() {
            return source.children().stream()
                    .map(child -> of(child, contributor))
                    .toList();
        }

        @Override
        public String text() {
            return source.text().strip();
        }
    }
}
