package org.talweg.ui.compare.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.services.IServiceLocator;
import org.talweg.experiment.Finding;
import org.talweg.model.ProblemSelection;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.common.theme.Palette;
import org.talweg.ui.compare.services.ExperimentLauncher;

/** The editor's widgets, kept in step with the model and with what validation finds in it. */
final class EditorForm {
    private final ExperimentEdits edits;
    private final ExperimentLauncher launcher;
    private final PageFields fields;
    private final FormToolkit toolkit;
    private final RunBar bar;
    private final Outline outline;
    private final Composite book;
    private final StackLayout stack = new StackLayout();
    /**
     * A page is kept as long as its part exists, so that text which is not yet a number is neither lost nor ignored.
     */
    private final Map<EObject, FormPage> pages = new HashMap<>();

    private final ExperimentValidation validation;

    EditorForm(Composite parent, IServiceLocator services, ExperimentEdits edits, Runnable run) {
        this.edits = edits;
        launcher = services.getService(ExperimentLauncher.class);
        CatalogService catalogs = services.getService(CatalogService.class);
        ExperimentParts parts = new ExperimentParts(catalogs);
        fields = new PageFields(catalogs, parts);
        toolkit = new FormToolkit(parent.getDisplay());
        Composite body = toolkit.createComposite(parent);
        Palette.watch(body, () -> {
            toolkit.setBackground(body.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
            toolkit.getColors().setForeground(body.getDisplay().getSystemColor(SWT.COLOR_LIST_FOREGROUND));
        });
        body.addDisposeListener(event -> toolkit.dispose());
        GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 4).applyTo(body);
        validation = new ExperimentValidation(body, edits.experiment(), catalogs, this::refresh);
        bar = new RunBar(body, toolkit, services, run, validation);
        SashForm sash = new SashForm(body, SWT.HORIZONTAL);
        toolkit.adapt(sash);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        outline = new Outline(sash, toolkit, edits, parts, this::showSelected);
        book = toolkit.createComposite(sash);
        book.setLayout(stack);
        sash.setWeights(38, 62);

        edits.addCommandStackListener(event -> validation.restart());
        catalogs.watch(body, validation::restart);
        launcher.watch(body, this::refreshBar);
    }

    ExperimentEdits edits() {
        return edits;
    }

    Outline outline() {
        return outline;
    }

    ExperimentValidation validation() {
        return validation;
    }

    boolean canRun() {
        return error().isEmpty() && !validation.isRunPending() && !launcher.isRunning();
    }

    /** The error of a field whose text could not be put into the model. */
    Optional<String> parseError() {
        return pages.values().stream()
                .flatMap(page -> page.parseError().stream())
                .findFirst();
    }

    private void refresh() {
        Optional<CaretPosition> caret = Optional.ofNullable(pages.get(outline.selectedPart()))
                .flatMap(page -> CaretPosition.within(page.body()));
        pages.entrySet().removeIf(entry -> {
            boolean stale = !EcoreUtil.isAncestor(edits.experiment(), entry.getKey())
                    || needsOtherFields(entry.getKey(), entry.getValue());
            if (stale) {
                entry.getValue().disposeLater();
            }
            return stale;
        });
        outline.refresh(validation.findings());
        showSelected();
        caret.ifPresent(typing ->
                Optional.ofNullable(pages.get(outline.selectedPart())).ifPresent(page -> typing.moveTo(page.body())));
    }

    /** A problem's page stays until its files have been read again. */
    private boolean needsOtherFields(EObject part, FormPage page) {
        return (validation.hasCurrentEntries() || !(part instanceof ProblemSelection))
                && !page.layoutKey().equals(layoutKey(part));
    }

    private String layoutKey(EObject part) {
        return fields.layoutKey(part, validation.entry(part));
    }

    private void showSelected() {
        FormPage page = pages.computeIfAbsent(outline.selectedPart(), part -> {
            FormPage created = new FormPage(book, toolkit, edits, part, layoutKey(part), this::refreshBar);
            fields.fill(created, part, validation.entry(part));
            return created;
        });
        page.refresh(validation.findings());
        stack.topControl = page.control();
        book.layout();
        refreshBar();
    }

    private void refreshBar() {
        bar.show(error());
    }

    private Optional<String> error() {
        return parseError()
                .or(() -> validation.findings().stream()
                        .filter(Finding::isError)
                        .map(Finding::message)
                        .findFirst());
    }
}
