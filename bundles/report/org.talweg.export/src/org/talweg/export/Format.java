package org.talweg.export;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.talweg.analysis.Ids;
import org.talweg.core.InputException;

/** The kinds of file that can be exported. */
public enum Format {
    /** One self-contained report. */
    HTML("HTML report", ".html"),
    /** A vector figure. */
    PDF("PDF figure", ".pdf"),
    /** A vector figure. */
    SVG("SVG figure", ".svg"),
    /** Tables for booktabs. */
    LATEX("LaTeX tables", ".tex"),
    /** Tables. */
    MARKDOWN("Markdown tables", ".md"),
    /** One table. */
    CSV("CSV table", ".csv"),
    /** The sources of the methods that were used. */
    BIBTEX("BibTeX references", ".bib");

    private final String label;
    private final String extension;

    Format(String label, String extension) {
        this.label = label;
        this.extension = extension;
    }

    /**
     * The format with that id.
     *
     * @throws InputException if there is none
     */
    public static Format ofId(String id) {
        return Ids.find("format", id, values());
    }

    /** The format that a file's name stands for, if any. */
    public static Optional<Format> ofName(String file) {
        String name = file.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith(format.extension))
                .findFirst();
    }

    /** The name in options. */
    public String id() {
        return Ids.of(this);
    }

    /** The name for a menu. */
    public String label() {
        return label;
    }

    /** How a file's name ends, with the dot. */
    public String extension() {
        return extension;
    }

    /** Whether a file holds just one figure. */
    public boolean isFigure() {
        return this == PDF || this == SVG;
    }

    /** Whether a file holds just tables. */
    public boolean isTabular() {
        return this == LATEX || this == MARKDOWN || this == CSV;
    }
}
