package org.talweg.ui.compare.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.talweg.experiment.Configurations;
import org.talweg.experiment.Finding;
import org.talweg.model.Configuration;
import org.talweg.model.Experiment;
import org.talweg.model.ExperimentPackage.Literals;
import org.talweg.model.ProblemSelection;
import org.talweg.model.SolverConfiguration;
import org.talweg.model.Stopping;
import org.talweg.ui.common.theme.Icons;

/** The rows of the outline. A part that has a finding shows its mark in place of its icon. */
final class OutlineTree extends LabelProvider implements ITreeContentProvider {
    private static final String PROBLEMS = "Problems";
    private static final String SOLVERS = "Solvers";

    private final Experiment experiment;
    private List<Finding> findings = List.of();

    OutlineTree(Experiment experiment) {
        this.experiment = experiment;
    }

    /** The row, and so the form, that a finding belongs to. */
    static EObject partOf(Finding finding) {
        EObject part = finding.subject();
        while (part.eContainer() != null && !(part.eContainer() instanceof Experiment)) {
            part = part.eContainer();
        }
        return part;
    }

    void setFindings(List<Finding> latest) {
        findings = latest;
    }

    @Override
    public Object[] getElements(Object input) {
        return new Object[] {experiment, experiment.getStopping(), PROBLEMS, SOLVERS};
    }

    @Override
    public Object[] getChildren(Object element) {
        if (PROBLEMS.equals(element)) {
            return experiment.getProblems().toArray();
        }
        return SOLVERS.equals(element) ? experiment.getSolvers().toArray() : new Object[0];
    }

    @Override
    public @Nullable Object getParent(Object element) {
        if (element instanceof Configuration part) {
            return part.eContainmentFeature() == Literals.EXPERIMENT__SOLVERS ? SOLVERS : PROBLEMS;
        }
        return null;
    }

    @Override
    public boolean hasChildren(Object element) {
        return getChildren(element).length > 0;
    }

    @Override
    public String getText(Object element) {
        return switch (element) {
            case Experiment root -> "General";
            case Stopping stopping -> "Stopping rules";
            case SolverConfiguration solver -> Configurations.label(solver);
            case ProblemSelection selection ->
                (Configurations.given(selection.getCollection()).isPresent()
                                ? ExperimentParts.choiceOf(selection)
                                : Configurations.given(selection.getLabel()).orElse(Configurations.summary(selection)))
                        + Configurations.given(selection.getSizes())
                                .map(", n = "::concat)
                                .orElse("");
            default -> String.valueOf(element);
        };
    }

    @Override
    public Image getImage(Object element) {
        List<Finding> own =
                findings.stream().filter(finding -> partOf(finding) == element).toList();
        if (!own.isEmpty()) {
            return Icons.get(own.stream().anyMatch(Finding::isError) ? "error" : "warning");
        }
        return Icons.get(
                switch (element) {
                    case Experiment root -> "talweg";
                    case Stopping stopping -> "stopping";
                    case SolverConfiguration solver -> "solver";
                    case ProblemSelection selection -> "problem";
                    default -> "group";
                });
    }
}
