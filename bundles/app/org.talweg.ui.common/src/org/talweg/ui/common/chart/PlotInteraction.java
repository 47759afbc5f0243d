package org.talweg.ui.common.chart;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.talweg.ui.common.theme.Palette;

/** What the mouse and the keys do in a plot: read off values, zoom and pan. */
final class PlotInteraction {
    private static final double ZOOM_STEP = 1.4;
    private static final int SHORTEST_DRAG = 6;
    private static final int PAN_STEPS = 8;
    private static final int GAP = 5;

    private final Control plot;
    private final Viewport view;
    private Optional<CurvePoint> hovered = Optional.empty();
    private Optional<Point> dragStart = Optional.empty();
    private Point pointer = new Point(0, 0);

    PlotInteraction(Control plot, Viewport view) {
        this.plot = plot;
        this.view = view;
        plot.setCursor(plot.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        plot.addListener(SWT.MouseDown, this::mouseDown);
        plot.addListener(SWT.MouseMove, this::mouseMove);
        plot.addListener(SWT.MouseUp, this::mouseUp);
        plot.addListener(SWT.MouseExit, event -> clearHover());
        plot.addListener(SWT.MouseDoubleClick, event -> view.reset());
        plot.addListener(
                SWT.MouseVerticalWheel,
                event -> view.magnify(Math.pow(ZOOM_STEP, Integer.signum(event.count)), event.x, event.y));
        plot.addListener(SWT.KeyDown, this::keyPressed);
        plot.addListener(SWT.Traverse, event -> event.doit |= event.character == SWT.TAB);
    }

    void addItems(Menu menu) {
        new MenuItem(menu, SWT.SEPARATOR);
        item(menu, "Zoom In (or drag a box, or turn the wheel)\t+", () -> magnify(ZOOM_STEP));
        item(menu, "Zoom Out\t−", () -> magnify(1 / ZOOM_STEP));
        item(menu, "Show All (or double-click)\t0", view::reset);
    }

    /** Hides the values beside the pointer, as when the figure has changed. */
    void clearHover() {
        hover(Optional.empty());
    }

    void paint(GC gc) {
        gc.setLineWidth(1);
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setBackground(Palette.BACKGROUND.colour());
        gc.setForeground(Palette.MUTED.colour());
        if (view.isZoomed()) {
            String hint = "Double-click to show all";
            gc.drawString(hint, view.size().x - gc.stringExtent(hint).x - GAP, 0);
        }
        box().ifPresent(gc::drawRectangle);
        hovered.ifPresent(point -> paint(gc, point));
    }

    private void paint(GC gc, CurvePoint point) {
        int x = Math.round(view.x(point.x()));
        int y = Math.round(view.y(point.y()));
        TextLayout text = new TextLayout(gc.getDevice());
        text.setText(point.text(view.figure()));
        text.setWidth(Math.clamp(text.getBounds().width + 1, 1, Math.max(1, view.size().x - 3 * GAP)));
        int width = text.getWidth() + 2 * GAP;
        int height = text.getBounds().height + GAP;
        int left = beside(x, width, view.size().x);
        int top = beside(y, height, view.size().y);
        gc.setForeground(Palette.of(point.curve().style().rgb()));
        gc.fillRectangle(left, top, width, height);
        gc.drawRectangle(left, top, width, height);
        ShapePainter.ring(gc, x, y);
        gc.setForeground(Palette.TEXT.colour());
        text.draw(gc, left + GAP, top + GAP / 2);
        text.dispose();
    }

    /** Where a label starts: after the point if there is room, or else before it, and always within the plot. */
    private static int beside(int point, int length, int room) {
        int start = point + 2 * GAP + length < room ? point + 2 * GAP : point - 2 * GAP - length;
        return Math.max(0, Math.min(start, room - length - 1));
    }

    private void mouseDown(Event event) {
        plot.forceFocus();
        pointer = new Point(event.x, event.y);
        dragStart = Optional.of(pointer).filter(point -> event.button == 1 && event.count < 2);
    }

    private void mouseMove(Event event) {
        pointer = new Point(event.x, event.y);
        if (dragStart.isPresent()) {
            hovered = Optional.empty();
            plot.redraw();
        } else {
            hover(CurvePoint.nearest(view, event.x, event.y));
        }
    }

    private void mouseUp(Event event) {
        pointer = new Point(event.x, event.y);
        box().ifPresent(box -> view.zoomTo(box.x, box.y, box.x + box.width, box.y + box.height));
        dragStart = Optional.empty();
        plot.redraw();
    }

    private Optional<Rectangle> box() {
        return dragStart
                .map(from -> new Rectangle(from.x, from.y, 0, 0).union(new Rectangle(pointer.x, pointer.y, 0, 0)))
                .filter(box -> Math.min(box.width, box.height) >= SHORTEST_DRAG);
    }

    private void keyPressed(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> magnify(ZOOM_STEP);
            case '-' -> magnify(1 / ZOOM_STEP);
            case '0', SWT.ESC -> view.reset();
            case SWT.ARROW_LEFT -> pan(-1, 0);
            case SWT.ARROW_RIGHT -> pan(1, 0);
            case SWT.ARROW_UP -> pan(0, -1);
            case SWT.ARROW_DOWN -> pan(0, 1);
            default -> event.doit = true;
        }
    }

    private void magnify(double factor) {
        view.magnify(factor, view.size().x / 2, view.size().y / 2);
    }

    private void pan(int right, int down) {
        Point size = view.size();
        double dx = (double) right * size.x / PAN_STEPS;
        double dy = (double) down * size.y / PAN_STEPS;
        view.zoomTo(dx, dy, size.x + dx, size.y + dy);
    }

    private void hover(Optional<CurvePoint> found) {
        if (!found.equals(hovered)) {
            hovered = found;
            plot.redraw();
        }
    }

    String readOut() {
        return hovered.map(point -> point.text(view.figure())).orElse("");
    }

    private static void item(Menu menu, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
    }
}
