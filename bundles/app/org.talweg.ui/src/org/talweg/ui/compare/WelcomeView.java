package org.talweg.ui.compare;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.ViewPart;
import org.talweg.results.Results;
import org.talweg.ui.common.Examples;
import org.talweg.ui.common.Perspectives;
import org.talweg.ui.common.WindowHandler;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.common.theme.Icons;
import org.talweg.ui.common.theme.Palette;
import org.talweg.ui.compare.editor.ExperimentEditor;
import org.talweg.ui.compare.editor.ExperimentEditors;
import org.talweg.ui.compare.results.ResultsView;

/** Offers three ways to start. It closes when there are results to show in its place. */
public final class WelcomeView extends ViewPart {
    public static final String ID = "org.talweg.ui.welcome";

    private Runnable focus = () -> {};

    /** The handler of Help > Welcome. */
    public static final class Show extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window) {
            IWorkbenchPage page = window.getActivePage();
            Perspectives.show(page, Perspectives.COMPARE);
            Perspectives.showView(page, ID, IWorkbenchPage.VIEW_ACTIVATE);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        IWorkbenchPage page = getSite().getPage();
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite body = new Composite(scroller, SWT.NONE);
        body.setBackground(Palette.BACKGROUND.colour());
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(16, 10)
                .spacing(14, 12)
                .applyTo(body);
        Label title = addLabel(body, "Welcome to Talweg", 2);
        Font large = FontDescriptor.createFrom(title.getFont())
                .increaseHeight(5)
                .setStyle(SWT.BOLD)
                .createFont(parent.getDisplay());
        title.setFont(large);
        title.addDisposeListener(event -> large.dispose());
        Button first = addChoice(
                body,
                "Compare Methods",
                "profile",
                () -> compare(page),
                "Run the open experiment: every solver on every problem, with profiles and tests of the differences.");
        addChoice(
                body,
                "Minimise a Function",
                "explore",
                () -> Perspectives.show(page, Perspectives.EXPLORE),
                "Type a formula or pick a problem, and watch the solvers' paths, step by step.");
        addChoice(
                body,
                "Fit a Curve",
                "fit",
                () -> Perspectives.show(page, Perspectives.FIT),
                "Open or paste a table, choose a model, and get its parameters with their errors.");
        addLabel(body, "Help > Welcome brings this page back.", 2).setForeground(Palette.MUTED.colour());
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(
                SWT.Resize,
                event -> scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
        focus = first::setFocus;

        ResultsService results = getSite().getService(ResultsService.class);
        Results before = results.results();
        results.watch(parent, () -> {
            if (results.results() != before) {
                parent.getDisplay().asyncExec(() -> replaceWithResults(parent, page));
            }
        });
    }

    private void replaceWithResults(Composite parent, IWorkbenchPage page) {
        if (!parent.isDisposed() && Perspectives.isActive(page, Perspectives.COMPARE)) {
            Perspectives.showView(page, ResultsView.ID, IWorkbenchPage.VIEW_VISIBLE);
            page.hideView(this);
        }
    }

    private static void compare(IWorkbenchPage page) {
        if (ExperimentEditors.active(page).isEmpty()) {
            Examples.experiment()
                    .ifPresentOrElse(file -> ExperimentEditors.open(page, file), () -> ExperimentEditors.openNew(page));
        }
        ExperimentEditors.active(page).ifPresent(ExperimentEditor::run);
    }

    private static Button addChoice(Composite body, String name, String icon, Runnable start, String meaning) {
        Button button = new Button(body, SWT.PUSH);
        button.setText(name);
        button.setImage(Icons.get(icon));
        button.addListener(SWT.Selection, event -> start.run());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(SWT.DEFAULT, 42)
                .applyTo(button);
        addLabel(body, meaning, 1);
        return button;
    }

    private static Label addLabel(Composite body, String text, int columns) {
        Label label = new Label(body, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .applyTo(label);
        return label;
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
