package org.talweg.experiment;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.talweg.model.Experiment;

/** A copy of an experiment that another thread may read while the original is edited. */
public final class ExperimentCopy {
    private final Experiment copy;
    private final Map<EObject, EObject> originals = new HashMap<>();

    /** Copies the experiment, with the folder to which its paths are relative. */
    public ExperimentCopy(Experiment original) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        copy = (Experiment) copier.copy(original);
        copier.copyReferences();
        copier.forEach((part, copied) -> originals.put(copied, part));
        ExperimentResource.of(original).folder().ifPresent(ExperimentResource.of(copy)::setFolder);
    }

    /** The copy. */
    public Experiment experiment() {
        return copy;
    }

    /** The part from which a part of the copy was made. */
    public EObject original(EObject part) {
        return originals.getOrDefault(part, part);
    }

    /** A finding in the copy, as one in the original. */
    public Finding original(Finding finding) {
        return new Finding(finding.isError(), original(finding.subject()), finding.feature(), finding.message());
    }
}
