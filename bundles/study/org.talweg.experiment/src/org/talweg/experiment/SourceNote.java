package org.talweg.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/** The line of a model object in its file, and the XML comments to write back when saving. */
final class SourceNote extends AdapterImpl {
    private final int line;
    private final List<String> commentsBefore;
    private final List<String> commentsAfter = new ArrayList<>();

    SourceNote(int line, List<String> commentsBefore) {
        this.line = line;
        this.commentsBefore = List.copyOf(commentsBefore);
    }

    static Optional<SourceNote> of(EObject object) {
        return object.eAdapters().stream()
                .filter(SourceNote.class::isInstance)
                .map(SourceNote.class::cast)
                .findFirst();
    }

    int line() {
        return line;
    }

    List<String> commentsBefore() {
        return commentsBefore;
    }

    /** Only the root has these: the comments that no element follows. */
    List<String> commentsAfter() {
        return commentsAfter;
    }
}
