package org.talweg.export.markup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talweg.catalog.Publication;

/** Writes publications as BibTeX, in ASCII. A source that is cited as free text becomes a note. */
public final class Bibtex {
    private static final Pattern EDITION = Pattern.compile("(\\S+) edition, (.+)");

    private Bibtex() {}

    /** The file. The keys are the publications' ids, made unique. */
    public static String of(Collection<Publication> works) {
        Set<String> keys = new HashSet<>();
        List<String> entries = new ArrayList<>();
        for (Publication work : works) {
            String stem = work.details().getOrDefault("id", "source").replaceAll("[^\\w.:-]", "-");
            String key = stem;
            for (int copy = 2; !keys.add(key.toLowerCase(Locale.ROOT)); copy++) {
                key = stem + "-" + copy;
            }
            entries.add(entry(key, work));
        }
        return String.join("\n", entries);
    }

    private static String entry(String key, Publication work) {
        Map<String, String> details = work.details();
        if (details.isEmpty()) {
            return "@misc{" + key + ",\n" + field("key", key) + field("note", work.citation()) + "}\n";
        }
        String authors = details.getOrDefault("authors", "")
                .replaceAll(",? et al\\.?$", " and others")
                .replaceAll(", (and )?(?![JS]r\\b)", " and ");
        // In a second pair of braces, so that styles keep the capitals of names.
        String fields = field("author", authors) + "  title = {{" + Tex.escapeField(work.title()) + "}},\n";
        String publisher = details.getOrDefault("publisher", "");
        Matcher book = EDITION.matcher(publisher);
        String type = details.containsKey("journal") ? "article" : book.matches() ? "book" : "misc";
        fields += switch (type) {
            case "article" -> field("journal", details.getOrDefault("journal", ""));
            case "book" -> field("edition", book.group(1)) + field("publisher", book.group(2));
            default -> field("howpublished", publisher);
        };
        for (String name : List.of("volume", "pages", "year")) {
            fields += field(name, details.getOrDefault(name, ""));
        }
        return "@" + type + "{" + key + ",\n" + fields + "}\n";
    }

    private static String field(String name, String value) {
        return value.isEmpty()
                ? ""
                : "  " + name + " = {" + Tex.escapeField(value).replace("{--}", "--") + "},\n";
    }
}
