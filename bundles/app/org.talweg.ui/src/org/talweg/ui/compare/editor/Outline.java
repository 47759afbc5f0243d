package org.talweg.ui.compare.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.experiment.Finding;
import org.talweg.model.Configuration;
import org.talweg.ui.common.theme.Icons;

/** The tree of an experiment's parts, with the buttons that add, copy, move and remove them. */
final class Outline {
    private final ExperimentEdits edits;
    private final ExperimentParts parts;
    private final OutlineTree content;
    private final TreeViewer tree;
    private final List<ToolItem> needSelection = new ArrayList<>();

    Outline(Composite parent, FormToolkit toolkit, ExperimentEdits edits, ExperimentParts parts, Runnable onSelection) {
        this.edits = edits;
        this.parts = parts;
        Composite panel = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(panel);
        tree = new TreeViewer(panel, SWT.MULTI | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getControl());
        content = new OutlineTree(edits.experiment());
        tree.setContentProvider(content);
        tree.setLabelProvider(content);
        tree.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
        tree.setInput(edits);
        tree.setSelection(new StructuredSelection(edits.experiment()));

        ToolBar tools = new ToolBar(panel, SWT.FLAT);
        toolkit.adapt(tools);
        Menu menu = new Menu(tree.getControl());
        tree.getControl().setMenu(menu);
        action(
                tools,
                menu,
                "add-solver",
                "Add Solvers…",
                () -> pick("Add Solvers", parts.ids(Kind.SOLVER), ExperimentParts::solver));
        action(
                tools,
                menu,
                "add-problem",
                "Add Problems…",
                () -> pick("Add Problems", parts.problemChoices(), parts::problems));
        needSelection.add(
                action(tools, menu, "copy", "Duplicate", () -> add(List.copyOf(EcoreUtil.copyAll(selected())))));
        needSelection.add(action(tools, menu, "up", "Move Up", this::moveUp));
        needSelection.add(action(tools, menu, "remove", "Remove", this::remove));
        tree.getControl().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                remove();
            }
        });
        tree.addSelectionChangedListener(event -> {
            enableActions();
            onSelection.run();
        });
    }

    void setFocus() {
        tree.getControl().setFocus();
    }

    /** The part whose form is to be shown. */
    EObject selectedPart() {
        return tree.getStructuredSelection().getFirstElement() instanceof EObject part
                        && EcoreUtil.isAncestor(edits.experiment(), part)
                ? part
                : edits.experiment();
    }

    void refresh(List<Finding> findings) {
        content.setFindings(findings);
        tree.refresh();
        enableActions();
    }

    void add(Entry entry) {
        add(List.of(entry.kind() == Kind.SOLVER ? ExperimentParts.solver(entry.id()) : parts.problems(entry.id())));
    }

    private void add(List<? extends Configuration> additions) {
        if (!additions.isEmpty()) {
            edits.restructure(() -> additions.forEach(addition -> parts.add(edits.experiment(), addition)));
            tree.setSelection(new StructuredSelection(additions.getLast()), true);
        }
    }

    private List<Configuration> selected() {
        return Arrays.stream(tree.getStructuredSelection().toArray())
                .filter(Configuration.class::isInstance)
                .map(Configuration.class::cast)
                .toList();
    }

    private void pick(String title, List<String> choices, Function<String, Configuration> make) {
        ElementListSelectionDialog dialog =
                new ElementListSelectionDialog(tree.getControl().getShell(), new LabelProvider());
        dialog.setTitle(title);
        dialog.setMessage("Choose one or more; type to filter (* stands for any text).");
        dialog.setElements(choices.toArray());
        dialog.setMultipleSelection(true);
        dialog.setHelpAvailable(false);
        if (dialog.open() == Window.OK) {
            add(Arrays.stream(dialog.getResult()).map(String::valueOf).map(make).toList());
        }
    }

    private void remove() {
        List<Configuration> chosen = selected();
        if (!chosen.isEmpty()) {
            edits.restructure(() -> chosen.forEach(EcoreUtil::remove));
        }
    }

    private void moveUp() {
        List<Configuration> chosen = selected();
        if (!chosen.isEmpty() && chosen.stream().allMatch(part -> siblings(part).indexOf(part) > 0)) {
            edits.restructure(() -> chosen.forEach(part -> {
                int index = siblings(part).indexOf(part);
                siblings(part).move(index - 1, index);
            }));
        }
    }

    private static EList<?> siblings(EObject part) {
        return (EList<?>) part.eContainer().eGet(part.eContainmentFeature());
    }

    private void enableActions() {
        needSelection.forEach(item -> item.setEnabled(!selected().isEmpty()));
    }

    private static ToolItem action(ToolBar tools, Menu menu, String icon, String name, Runnable action) {
        ToolItem tool = new ToolItem(tools, SWT.PUSH);
        tool.setImage(Icons.get(icon));
        tool.setToolTipText(name);
        tool.addListener(SWT.Selection, event -> action.run());
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(name);
        item.addListener(SWT.Selection, event -> action.run());
        menu.addListener(SWT.Show, event -> item.setEnabled(tool.getEnabled()));
        return tool;
    }
}
