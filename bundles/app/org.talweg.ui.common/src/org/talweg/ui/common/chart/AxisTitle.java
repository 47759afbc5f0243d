package org.talweg.ui.common.chart;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.talweg.ui.common.theme.Palette;

/** The title of a chart's x axis. It is centred under the plot, and extends under the legend if it must. */
final class AxisTitle extends Canvas {
    private static final int MARGIN = 2;

    private final Control plot;
    private String text = "";

    AxisTitle(Composite parent, Control plot) {
        super(parent, SWT.NO_FOCUS);
        this.plot = plot;
        setFont(JFaceResources.getDefaultFont());
        addPaintListener(event -> paint(event.gc));
        plot.addListener(SWT.Resize, event -> redraw());
    }

    void show(String title) {
        text = title;
        redraw();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        GC gc = new GC(this);
        int height = gc.getFontMetrics().getHeight() + MARGIN;
        gc.dispose();
        return new Point(1, height);
    }

    private void paint(GC gc) {
        String shown = gc.stringExtent(text).x > getSize().x ? Dialog.shortenText(text, this) : text;
        int width = gc.stringExtent(shown).x;
        int centre = getDisplay().map(plot, this, plot.getSize().x / 2, 0).x;
        gc.setForeground(Palette.TEXT.colour());
        gc.drawString(shown, Math.max(MARGIN, Math.min(centre - width / 2, getSize().x - width)), 0, true);
    }
}
