package org.talweg.ui.compare.catalog;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.compare.editor.ExperimentEditors;

/** Everything that is installed, with a search, and the declaration of the selected entry. */
public final class CatalogView extends ViewPart {
    public static final String ID = "org.talweg.ui.catalog";

    private @Nullable Text search;

    @Override
    public void createPartControl(Composite parent) {
        CatalogService catalogs = getSite().getService(CatalogService.class);
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(4, 4).applyTo(parent);
        Text query = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        query.setMessage("Search names and authors");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(query);
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        TreeViewer tree = new TreeViewer(sash, SWT.SINGLE | SWT.BORDER);
        EntryText details = new EntryText(sash);
        Composite buttons = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 4).applyTo(buttons);
        GridDataFactory.fillDefaults().applyTo(buttons);
        Button add = new Button(buttons, SWT.PUSH);
        add.setText("Add to Experiment");
        add.setEnabled(false);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(add);
        CheckButton check = new CheckButton(buttons, details, catalogs);
        search = query;

        CatalogTree content = new CatalogTree(catalogs);
        tree.setContentProvider(content);
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(content));
        Runnable fill = () -> {
            tree.setInput(query.getText());
            tree.expandToLevel(query.getText().isBlank() ? 2 : AbstractTreeViewer.ALL_LEVELS);
            details.showNote(
                    tree.getTree().getItemCount() == 0
                            ? "Nothing matches."
                            : "Select an entry to see its formula, parameters and sources." + faults(catalogs));
        };
        catalogs.watch(parent, fill);
        query.addModifyListener(event -> fill.run());
        query.addListener(
                SWT.DefaultSelection,
                event -> content.firstMatch(query.getText()).ifPresent(entry -> {
                    tree.setSelection(new StructuredSelection(entry), true);
                    tree.getControl().setFocus();
                }));
        tree.addSelectionChangedListener(event -> {
            check.select(selected(tree));
            add.setEnabled(selected(tree)
                    .filter(entry -> entry.kind() != Kind.LINE_SEARCH)
                    .isPresent());
        });
        tree.addDoubleClickListener(event -> {
            Object element = tree.getStructuredSelection().getFirstElement();
            if (element instanceof CatalogTree.Group) {
                tree.setExpandedState(element, !tree.getExpandedState(element));
            } else if (add.isEnabled()) {
                selected(tree).ifPresent(this::addToExperiment);
            }
        });
        add.addListener(SWT.Selection, event -> selected(tree).ifPresent(this::addToExperiment));
    }

    private static String faults(CatalogService catalogs) {
        return catalogs.faults().stream()
                .map(fault -> "\n\n" + Messages.sentence(fault))
                .collect(Collectors.joining());
    }

    private static Optional<Entry> selected(TreeViewer tree) {
        return tree.getStructuredSelection().getFirstElement() instanceof Entry entry
                ? Optional.of(entry)
                : Optional.empty();
    }

    private void addToExperiment(Entry entry) {
        IWorkbenchPage page = getSite().getPage();
        if (ExperimentEditors.active(page).isEmpty()) {
            ExperimentEditors.openNew(page);
        }
        ExperimentEditors.active(page).ifPresent(editor -> editor.add(entry));
    }

    @Override
    public void setFocus() {
        Text query = Objects.requireNonNull(search);
        query.setFocus();
        query.selectAll();
    }
}
