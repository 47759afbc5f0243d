package org.talweg.ui.compare.editor;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.services.IServiceLocator;
import org.talweg.core.Numbers;
import org.talweg.experiment.Plan;
import org.talweg.results.Results;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.common.theme.Icons;
import org.talweg.ui.common.theme.Palette;
import org.talweg.ui.compare.services.ExperimentLauncher;

/** Run and Cancel, beside the size of the experiment, its first error or its progress. */
final class RunBar {
    private final ExperimentValidation validation;
    private final ExperimentLauncher launcher;
    private final ResultsService shown;
    private final Composite bar;
    private final Button run;
    private final Button cancel;
    private final CLabel status;
    private final ProgressBar progress;

    RunBar(
            Composite parent,
            FormToolkit toolkit,
            IServiceLocator services,
            Runnable onRun,
            ExperimentValidation validation) {
        this.validation = validation;
        launcher = services.getService(ExperimentLauncher.class);
        shown = services.getService(ResultsService.class);
        bar = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        // Not the toolkit's buttons, whose fixed colours make a disabled one look enabled.
        run = new Button(bar, SWT.PUSH);
        run.setText("Run");
        run.setImage(Icons.get("run"));
        run.setToolTipText("Run what the results lack of the experiment as it stands here (Ctrl+R).\n"
                + "Run > Run Afresh repeats every run.");
        run.addListener(SWT.Selection, event -> onRun.run());
        cancel = new Button(bar, SWT.PUSH);
        cancel.setText("Cancel");
        cancel.setToolTipText("Stop; the runs that have ended are kept (Ctrl+.)");
        cancel.addListener(SWT.Selection, event -> {
            validation.cancelRun();
            launcher.cancel();
        });

        status = new CLabel(bar, SWT.NONE);
        toolkit.adapt(status);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(status);
        progress = new ProgressBar(bar, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(progress);
    }

    void show(Optional<String> error) {
        boolean running = launcher.isRunning();
        Results results = shown.results();
        run.setEnabled(!running && !validation.isRunPending() && error.isEmpty());
        cancel.setEnabled(running || validation.isRunPending());
        progress.setVisible(running);
        ((GridData) progress.getLayoutData()).exclude = !running;
        progress.setMaximum(Math.max(1, results.plannedRuns()));
        progress.setSelection(results.runs().size());
        String text = running
                ? launcher.progress().orElseThrow()
                : validation.isSlow()
                        ? "Checking the experiment…"
                        : error.map(Messages::sentence)
                                .or(() -> validation.plan().map(RunBar::size))
                                .orElse("");
        status.setText(text.replace("&", "&&"));
        status.setForeground(error.isPresent() && !running && !validation.isSlow() ? Palette.ERROR.colour() : null);
        bar.layout();
    }

    private static String size(Plan plan) {
        return Numbers.count(plan.solvers().size(), "solver") + " × "
                + Numbers.count(plan.problems().size(), "problem") + " = " + Numbers.count(plan.size(), "run");
    }
}
