package org.talweg.problems.sif;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The headings of a SIF file, with their synonyms. */
enum Section {
    NAME("NAME"),
    VARIABLES("VARIABLES", "COLUMNS"),
    GROUPS("GROUPS", "ROWS", "CONSTRAINTS"),
    CONSTANTS("CONSTANTS", "RHS", "RHS'"),
    RANGES("RANGES"),
    BOUNDS("BOUNDS"),
    START_POINT("START POINT"),
    QUADRATIC("QUADRATIC", "HESSIAN", "QUADS", "QUADOBJ", "QSECTION"),
    ELEMENT_TYPE("ELEMENT TYPE"),
    ELEMENT_USES("ELEMENT USES"),
    GROUP_TYPE("GROUP TYPE"),
    GROUP_USES("GROUP USES"),
    OBJECT_BOUND("OBJECT BOUND"),
    ENDATA("ENDATA"),
    FREE_FORMAT("FREE FORMAT"),
    FIXED_FORMAT("FIXED FORMAT"),
    ELEMENTS("ELEMENTS"),
    TEMPORARIES("TEMPORARIES"),
    GLOBALS("GLOBALS"),
    INDIVIDUALS("INDIVIDUALS");

    private final List<String> headings;

    Section(String... headings) {
        this.headings = List.of(headings);
    }

    /** The section that a line opens, if it is a heading. */
    static Optional<Section> openedBy(String line) {
        String words = line.strip().replaceAll(" +", " ").toUpperCase(Locale.ROOT) + " ";
        return Arrays.stream(values())
                .filter(section -> section.headings.stream().anyMatch(heading -> words.startsWith(heading + " ")))
                .findFirst();
    }

    static List<String> allHeadings() {
        return Arrays.stream(values()).map(Section::heading).toList();
    }

    String heading() {
        return headings.getFirst();
    }

    boolean holdsFunctions() {
        return this == TEMPORARIES || this == GLOBALS || this == INDIVIDUALS;
    }
}
