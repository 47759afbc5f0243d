package org.talweg.ui.explore;

import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;

/** The slider through the iterations. After the first hundred iterations of a long run its steps grow geometrically. */
final class IterationBar {
    private static final int EVEN_NOTCHES = 100;
    private static final int NOTCHES = 2 * EVEN_NOTCHES;
    private static final int MILLISECONDS_PER_NOTCH = 250;

    private final ExplorationService explorer;
    private final Button play;
    private final Scale slider;
    private final Runnable tick = this::advance;

    IterationBar(Composite parent, ExplorationService explorer) {
        this.explorer = explorer;
        Composite row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        play = new Button(row, SWT.TOGGLE);
        play.setText("Play");
        play.setToolTipText("Step through the iterations");
        slider = new Scale(row, SWT.HORIZONTAL);
        slider.setToolTipText("The iteration that all three charts show; the arrow keys move it");
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(slider);
        addSpinner(row, explorer);
        ExplorePane.inRow(row);
        slider.addListener(SWT.Selection, event -> explorer.goTo(iterationAt(slider.getSelection())));
        play.addListener(SWT.Selection, event -> {
            if (play.getSelection() && explorer.iteration() == explorer.lastIteration()) {
                explorer.goTo(0);
            }
            play.getDisplay().timerExec(MILLISECONDS_PER_NOTCH, tick);
        });
        explorer.watch(row, this::update);
    }

    /** Adds a field for the number of the iteration. */
    static void addSpinner(Composite row, ExplorationService explorer) {
        Spinner spinner = new Spinner(row, SWT.BORDER);
        spinner.setToolTipText("The iteration");
        spinner.setMaximum(999_999);
        GridDataFactory.swtDefaults()
                .hint(spinner.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(spinner);
        spinner.addListener(SWT.Selection, event -> explorer.goTo(spinner.getSelection()));
        explorer.watch(spinner, () -> {
            int last = Math.clamp(explorer.lastIteration(), 0, Integer.MAX_VALUE);
            spinner.setEnabled(last > 0);
            if (spinner.getMaximum() != last || spinner.getSelection() != explorer.iteration()) {
                spinner.setValues((int) Math.min(explorer.iteration(), last), 0, last, 0, 1, 10);
            }
        });
    }

    Control slider() {
        return slider;
    }

    private int notches() {
        return (int) Math.min(explorer.lastIteration(), NOTCHES);
    }

    private long iterationAt(int notch) {
        long last = explorer.lastIteration();
        if (notch <= EVEN_NOTCHES || last <= NOTCHES) {
            return notch;
        }
        double share = (double) (notch - EVEN_NOTCHES) / (NOTCHES - EVEN_NOTCHES);
        return Math.max(notch, Math.round(EVEN_NOTCHES * StrictMath.pow((double) last / EVEN_NOTCHES, share)));
    }

    private void update() {
        slider.setEnabled(notches() > 0);
        play.setEnabled(notches() > 0);
        slider.setMaximum(Math.max(1, notches()));
        slider.setSelection(IntStream.rangeClosed(0, notches())
                .filter(notch -> iterationAt(notch) <= explorer.iteration())
                .max()
                .orElse(0));
    }

    private void advance() {
        if (play.isDisposed()) {
            return;
        }
        if (play.getSelection() && play.isVisible() && slider.getSelection() < notches()) {
            explorer.goTo(iterationAt(slider.getSelection() + 1));
            play.getDisplay().timerExec(MILLISECONDS_PER_NOTCH, tick);
        } else {
            play.setSelection(false);
        }
    }
}
