package org.talweg.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.talweg.core.InputException;

/**
 * An element of a plugin.xml or of a {@link Declaration}, read without nulls. Each start reads a thousand of them
 * before the JIT compiler is of use, hence the plain loops.
 */
interface Element {
    static Element of(Declaration source, Contributor contributor) {
        List<Element> children = new ArrayList<>();
        for (Declaration child : source.children()) {
            children.add(of(child, contributor));
        }
        return new Declared(source, contributor, List.copyOf(children));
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
        List<Element> found = new ArrayList<>();
        for (Element child : children()) {
            if (child.tag().equals(tag)) {
                found.add(child);
            }
        }
        return found;
    }

    /** The text as one line. */
    default String prose() {
        StringJoiner line = new StringJoiner(" ");
        for (StringTokenizer words = new StringTokenizer(text()); words.hasMoreTokens(); ) {
            line.add(words.nextToken());
        }
        return line.toString();
    }

    /** Of a bundle, or of an {@link EntrySource} in it. */
    record Declared(Declaration source, Contributor contributor, List<Element> elements) implements Element {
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
            return elements;
        }

        @Override
        public String text() {
            return source.text().strip();
        }
    }
}
