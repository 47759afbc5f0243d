package org.talweg.experiment;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.talweg.core.InputException;

/** Collects what is wrong with an experiment while it is expanded, so that one mistake does not hide the next. */
final class Findings {
    private static final int MOST_ERRORS = 1000;

    private final Set<Finding> all = new LinkedHashSet<>();
    private int errors;

    /** Whether the limit on errors is reached, so that checking can stop. */
    boolean isFull() {
        return errors >= MOST_ERRORS;
    }

    List<Finding> list() {
        return List.copyOf(all);
    }

    void error(EObject subject, EStructuralFeature feature, String message) {
        if (!isFull() && all.add(new Finding(true, subject, feature, message))) {
            errors++;
        }
    }

    void warning(EObject subject, EStructuralFeature feature, String message) {
        all.add(new Finding(false, subject, feature, message));
    }

    /** The result of the work. If that finds bad input, an error is recorded on the subject and the result is empty. */
    <T> Optional<T> attempt(EObject subject, EStructuralFeature feature, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException e) {
            error(subject, feature, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }
}
