package org.talweg.ui.compare.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.talweg.experiment.Finding;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.theme.Palette;

/** The line beneath a field that says what is wrong with it. It takes no room while there is nothing to say. */
final class FieldMessage {
    private static final int MOST_SHOWN = 3;
    /** A form asks for a wrapped label's height at this width, so it must be below any width it will get. */
    private static final int NARROWEST = 270;

    private final Label label;

    FieldMessage(Composite body, FormToolkit toolkit) {
        label = paragraph(body, toolkit);
    }

    /** A wrapping label across both columns of a form. */
    static Label paragraph(Composite body, FormToolkit toolkit) {
        Label paragraph = toolkit.createLabel(body, "", SWT.WRAP);
        spanForm(paragraph);
        return paragraph;
    }

    /** Lays a control whose text wraps across both columns. */
    static void spanForm(Control control) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(NARROWEST, SWT.DEFAULT)
                .applyTo(control);
    }

    void show(Optional<String> parseError, List<Finding> findings) {
        String text = parseError.orElseGet(() -> findings.stream()
                .sorted(Comparator.comparing(finding -> !finding.isError()))
                .limit(MOST_SHOWN)
                .map(finding -> Messages.sentence(finding.message()))
                .collect(Collectors.joining("\n")));
        label.setText(text.replace("&", "&&"));
        label.setForeground(
                parseError.isPresent() || findings.stream().anyMatch(Finding::isError)
                        ? Palette.ERROR.colour()
                        : Palette.WARNING.colour());
        label.setVisible(!text.isEmpty());
        ((GridData) label.getLayoutData()).exclude = text.isEmpty();
    }
}
