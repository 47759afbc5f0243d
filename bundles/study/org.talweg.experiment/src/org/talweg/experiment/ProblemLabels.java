package org.talweg.experiment;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Parameter;
import org.talweg.catalog.ProblemSetup;
import org.talweg.catalog.Spec;
import org.talweg.core.FileAccess;

/** Short names for the problems of one experiment, which tell them apart. */
final class ProblemLabels {
    private static final int LONGEST_TEXT = 40;

    private final Map<String, Spec> owners = new HashMap<>();

    /**
     * The id and the settings. A required file or text, which says more than the id, stands in its place: the file by
     * its name, the text by its beginning.
     */
    static String of(Entry entry, Spec spec) {
        String head = spec.id();
        Map<String, String> rest = new LinkedHashMap<>();
        spec.settings().forEach((name, text) -> rest.put(name, shortened(entry.parameter(name), text)));
        Optional<String> content = entry.content().map(Parameter::name).filter(rest::containsKey);
        if (content.isPresent()) {
            head = String.valueOf(rest.remove(content.get()));
        }
        return new Spec(head, rest).toString();
    }

    /** The label, with a number after it if another problem of that size has it already. */
    String unique(String label, ProblemSetup setup) {
        Spec identity = setup.identity();
        String numbered = label;
        for (int number = 2;
                !owners.computeIfAbsent(setup.dimension() + " " + numbered, free -> identity)
                        .equals(identity);
                number++) {
            numbered = label + " (" + number + ")";
        }
        return numbered;
    }

    private static String shortened(Parameter parameter, String text) {
        if (parameter.type() == Parameter.Type.FILE) {
            return String.valueOf(FileAccess.path(text).getFileName());
        }
        return Configurations.shortened(text, LONGEST_TEXT);
    }
}
