package org.talweg.experiment;

import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something wrong with an experiment.
 *
 * @param isError whether it prevents a run; otherwise it is a warning
 * @param subject the part of the model that it is about
 * @param feature the feature of that part
 * @param message the cause
 */
public record Finding(boolean isError, EObject subject, EStructuralFeature feature, String message) {
    /** The message behind the file and, if the subject was read from it, the line. */
    public String placedIn(Path file) {
        return SourceNote.of(subject)
                        .map(note -> file + ", line " + note.line())
                        .orElse(file.toString()) + ": " + message;
    }
}
