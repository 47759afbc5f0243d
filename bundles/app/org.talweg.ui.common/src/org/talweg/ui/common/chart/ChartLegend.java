package org.talweg.ui.common.chart;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.talweg.figure.Figure;
import org.talweg.ui.common.theme.Palette;

/**
 * The key to a chart's curves, in the figure's order. Where they do not fit it takes a smaller font, then more columns,
 * and then pages. A click highlights a curve; with Ctrl, one more.
 */
final class ChartLegend extends Canvas {
    private static final int SAMPLE_WIDTH = 24;
    private static final int GAP = 5;
    private static final int TEXT_START = SAMPLE_WIDTH + 2 * GAP;
    private static final int NARROWEST_LABEL = 70;
    /** The most that one column, and several, may take of the chart's width. */
    private static final double SHARE_OF_ONE = 0.34;

    private static final double SHARE_OF_SEVERAL = 0.48;

    private final Control below;
    private final Font small;
    private final Set<String> highlighted = new HashSet<>();
    private final Runnable onHighlight;
    private List<Figure.Curve> curves = List.of();
    private Grid grid = new Grid(JFaceResources.getDefaultFont(), 1, 1, 1, 1);
    private int page;

    private record Grid(Font font, int rows, int columns, int lineHeight, int columnWidth) {
        int cells() {
            return rows * columns;
        }
    }

    /** The legend is as high as its parent, less the control below it. */
    ChartLegend(Composite parent, Control below, Runnable onHighlight) {
        super(parent, SWT.NO_FOCUS);
        this.below = below;
        this.onHighlight = onHighlight;
        small = FontDescriptor.createFrom(JFaceResources.getDefaultFont())
                .increaseHeight(-2)
                .createFont(getDisplay());
        addDisposeListener(event -> small.dispose());
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseDown, this::click);
        addListener(SWT.MouseVerticalWheel, event -> turnPage(-Integer.signum(event.count)));
        addListener(
                SWT.MouseMove,
                event -> setToolTipText(at(event)
                        .map(curve ->
                                curve.label().replace("&", "&&") + "\nClick to highlight it; Ctrl+click for several.")
                        .orElse("")));
    }

    void show(List<Figure.Curve> shown) {
        curves = shown;
        redraw();
    }

    /** The labels that the user has picked, in this figure or an earlier one. */
    Set<String> highlighted() {
        return highlighted;
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        Point room = getParent().getSize();
        room.y -= below.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        grid = arrange(JFaceResources.getDefaultFont(), room);
        if (grid.rows() < curves.size()) {
            grid = arrange(small, room);
        }
        page = Math.min(page, pages() - 1);
        return new Point(curves.isEmpty() ? 0 : grid.columns() * grid.columnWidth(), 1);
    }

    private Grid arrange(Font font, Point room) {
        GC gc = new GC(this);
        gc.setFont(font);
        int widest = curves.stream()
                .mapToInt(curve -> gc.stringExtent(curve.label()).x)
                .max()
                .orElse(0);
        int lineHeight = gc.getFontMetrics().getHeight();
        gc.dispose();
        int rows = Math.max(2, room.y / lineHeight);
        int mostColumns = (int) (SHARE_OF_SEVERAL * room.x / (TEXT_START + Math.min(widest, NARROWEST_LABEL)));
        int columns = Math.max(1, Math.min(Math.ceilDiv(curves.size(), rows), mostColumns));
        int widestColumn = (int) ((columns == 1 ? SHARE_OF_ONE : SHARE_OF_SEVERAL) * room.x / columns);
        return new Grid(font, rows, columns, lineHeight, Math.max(1, Math.min(TEXT_START + widest, widestColumn)));
    }

    /** If there are several pages, the last cell is the link to the next one. */
    private int perPage() {
        return curves.size() <= grid.cells() ? grid.cells() : grid.cells() - 1;
    }

    private int pages() {
        return Math.max(1, Math.ceilDiv(curves.size(), Math.max(1, perPage())));
    }

    private void turnPage(int by) {
        page = Math.floorMod(page + by, pages());
        redraw();
    }

    private int cell(Event event) {
        int row = event.y / grid.lineHeight();
        return row < grid.rows() ? event.x / grid.columnWidth() * grid.rows() + row : -1;
    }

    private Optional<Figure.Curve> at(Event event) {
        int cell = cell(event);
        int index = page * perPage() + cell;
        return cell >= 0 && cell < perPage() && index < curves.size()
                ? Optional.of(curves.get(index)).filter(curve -> curve.mark() != Figure.Mark.BLOCK)
                : Optional.empty();
    }

    private void click(Event event) {
        if (cell(event) == perPage()) {
            turnPage(1);
            return;
        }
        Optional<String> label = at(event).map(Figure.Curve::label);
        boolean wasHighlighted = label.filter(highlighted::remove).isPresent();
        if ((event.stateMask & SWT.MOD1) == 0) {
            highlighted.clear();
        }
        label.filter(picked -> !wasHighlighted).ifPresent(highlighted::add);
        onHighlight.run();
    }

    private void paint(GC gc) {
        gc.setFont(grid.font());
        gc.setAntialias(SWT.ON);
        int first = page * perPage();
        for (int cell = 0; cell < Math.min(perPage(), curves.size() - first); cell++) {
            Figure.Curve curve = curves.get(first + cell);
            Point corner = corner(cell);
            sample(gc, curve, corner.x + GAP, corner.y + grid.lineHeight() / 2);
            gc.setForeground(Palette.TEXT.colour());
            gc.drawString(shortened(gc, curve.label()), corner.x + TEXT_START, corner.y, true);
        }
        if (pages() > 1) {
            Point corner = corner(perPage());
            gc.setForeground(getDisplay().getSystemColor(SWT.COLOR_LINK_FOREGROUND));
            gc.drawString("Page " + (page + 1) + " of " + pages() + " ▸", corner.x + GAP, corner.y, true);
        }
    }

    private Point corner(int cell) {
        return new Point(cell / grid.rows() * grid.columnWidth(), cell % grid.rows() * grid.lineHeight());
    }

    private void sample(GC gc, Figure.Curve curve, int left, int middle) {
        gc.setForeground(FigureChart.colour(curve.style()));
        gc.setBackground(gc.getForeground());
        gc.setLineStyle(FigureChart.lineStyle(curve.style()).value());
        gc.setLineWidth(FigureChart.lineWidth(curve.style()));
        int centre = left + SAMPLE_WIDTH / 2;
        int radius = FigureChart.DOT_RADIUS;
        switch (curve.mark()) {
            case DOTS -> gc.fillOval(centre - radius, middle - radius, 2 * radius, 2 * radius);
            case RINGS -> ShapePainter.ring(gc, centre, middle);
            case BLOCK ->
                gc.fillRectangle(left, middle - grid.lineHeight() / 3, SAMPLE_WIDTH, 2 * grid.lineHeight() / 3);
            default -> gc.drawLine(left, middle, left + SAMPLE_WIDTH, middle);
        }
    }

    /** Cuts out the middle, since the labels of a sweep differ at their ends. */
    private String shortened(GC gc, String label) {
        int room = grid.columnWidth() - TEXT_START;
        int[] letters = label.codePoints().toArray();
        String text = label;
        for (int kept = Math.min(letters.length, room) - 1; kept > 1 && gc.stringExtent(text).x > room; kept--) {
            int tail = kept - kept / 2;
            text = new String(letters, 0, kept / 2) + "…" + new String(letters, letters.length - tail, tail);
        }
        return text;
    }
}
