package org.talweg.ui.compare.results;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.Criteria;
import org.talweg.explore.HeatMap;
import org.talweg.export.drawing.Sheet;
import org.talweg.results.Results;
import org.talweg.results.RunRecord;
import org.talweg.ui.common.export.FigureDialog;
import org.talweg.ui.common.theme.Palette;

/** Paints the visible part of a heat map, under fixed headings, with a cursor for the mouse and the keys. */
public final class HeatGrid extends Canvas {
    private static final int GAP = 4;
    private static final int NARROWEST_CELL = 16;
    private static final int WIDEST_CELL = 110;
    private static final int TALLEST_HEADING = 100;
    private static final int ROWS_MEASURED = 200;

    private final Consumer<String> onCursor;
    private final Consumer<RunRecord> onOpen;
    private HeatMap map =
            new HeatMap(Comparison.of(new Results("", Map.of(), List.of(), 0, List.of()), Criteria.DEFAULT), "");

    /** The bounds of the top left visible cell. */
    private Rectangle firstCell = new Rectangle(0, 0, 1, 1);

    private boolean verticalHeadings;
    private int row;
    private int column;

    HeatGrid(Composite parent, Consumer<String> onCursor, Consumer<RunRecord> onOpen) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.BORDER | SWT.DOUBLE_BUFFERED);
        this.onCursor = onCursor;
        this.onOpen = onOpen;
        setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> measure());
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        getHorizontalBar().addListener(SWT.Selection, event -> redraw());
        addListener(SWT.MouseMove, this::followMouse);
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && followMouse(event)) {
                open();
            }
        });
        addListener(SWT.KeyDown, event -> keyPressed(event.keyCode));
        addTraverseListener(event ->
                event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        FigureDialog.addSaveMenu(this, () -> new FigureDialog.ShownFigure(map.figure(), Sheet.STANDARD.aspect()));
    }

    /** Where a cell is painted, at the present scroll position. */
    public Rectangle boundsOf(int cellRow, int cellColumn) {
        return new Rectangle(
                firstCell.x + (cellColumn - getHorizontalBar().getSelection()) * firstCell.width,
                firstCell.y + (cellRow - getVerticalBar().getSelection()) * firstCell.height,
                firstCell.width - 1,
                firstCell.height - 1);
    }

    void show(HeatMap shown) {
        if (!shown.title().equals(map.title())) {
            onCursor.accept(shown.problems() == 0 ? "" : shown.title() + ". Click a cell to explore its run.");
        }
        map = shown;
        measure();
        row = Math.clamp(row, 0, Math.max(0, map.problems() - 1));
        column = Math.clamp(column, 0, Math.max(0, map.solvers().size() - 1));
    }

    private void measure() {
        GC gc = new GC(this);
        int line = gc.getFontMetrics().getHeight();
        Rectangle area = getClientArea();
        int step = Math.max(1, map.problems() / ROWS_MEASURED);
        int labels = widest(
                gc, IntStream.iterate(0, i -> i < map.problems(), i -> i + step).mapToObj(map::problem));
        int headings = widest(gc, map.solvers().stream().limit(ROWS_MEASURED));
        gc.dispose();
        int left = Math.min(labels, area.width * 2 / 5) + GAP;
        int width = Math.clamp((area.width - left) / Math.max(1, map.solvers().size()), NARROWEST_CELL, WIDEST_CELL);
        verticalHeadings = headings > width;
        firstCell = new Rectangle(
                left,
                line
                        + 2 * GAP
                        + (verticalHeadings ? Math.min(headings, Math.min(TALLEST_HEADING, area.height / 3)) : line),
                width,
                line + 1);
        scroll(getVerticalBar(), map.problems(), (area.height - firstCell.y) / firstCell.height);
        scroll(getHorizontalBar(), map.solvers().size(), (area.width - firstCell.x) / firstCell.width);
        redraw();
    }

    private static int widest(GC gc, Stream<String> labels) {
        return labels.mapToInt(label -> gc.stringExtent(label).x).max().orElse(0) + GAP;
    }

    private static void scroll(ScrollBar bar, int count, int visible) {
        int page = Math.max(1, Math.min(visible, count));
        bar.setValues(bar.getSelection(), 0, Math.max(1, count), page, 1, page);
    }

    private void paint(GC gc) {
        gc.setForeground(getDisplay().getSystemColor(SWT.COLOR_LIST_FOREGROUND));
        if (map.problems() == 0) {
            gc.drawString(map.title(), 2 * GAP, 2 * GAP, true);
            return;
        }
        paintKey(gc);
        int firstColumn = getHorizontalBar().getSelection();
        int endColumn =
                Math.min(map.solvers().size(), firstColumn + getHorizontalBar().getThumb() + 1);
        IntStream.range(firstColumn, endColumn).forEach(c -> paintHeading(gc, c));
        int firstRow = getVerticalBar().getSelection();
        for (int r = firstRow;
                r < Math.min(map.problems(), firstRow + getVerticalBar().getThumb() + 1);
                r++) {
            gc.drawString(shortened(gc, map.problem(r), firstCell.x - 2 * GAP), GAP, boundsOf(r, 0).y, true);
            List<HeatMap.Cell> cells = map.cells(r);
            for (int c = firstColumn; c < endColumn; c++) {
                paintCell(gc, cells.get(c).grade(), boundsOf(r, c));
            }
        }
        if (row >= firstRow && column >= firstColumn) {
            gc.setLineWidth(2);
            gc.drawRectangle(boundsOf(row, column));
        }
    }

    private void paintKey(GC gc) {
        int x = GAP;
        int side = firstCell.height - 1;
        for (HeatMap.Grade grade : HeatMap.Grade.values()) {
            paintCell(gc, grade, new Rectangle(x, GAP, side, side));
            gc.drawString(grade.label(), x + side + GAP, GAP, true);
            x += side + gc.stringExtent(grade.label()).x + 3 * GAP;
        }
    }

    /** A failure is also crossed, for those who cannot tell its colour. */
    private static void paintCell(GC gc, HeatMap.Grade grade, Rectangle place) {
        gc.setBackground(Palette.of(grade.rgb()));
        gc.fillRectangle(place);
        if (grade == HeatMap.Grade.FAILED) {
            gc.drawString("×", place.x + (place.width - gc.stringExtent("×").x) / 2, place.y, true);
        }
    }

    private void paintHeading(GC gc, int c) {
        String solver = map.solvers().get(c);
        int middle = boundsOf(0, c).x + firstCell.width / 2;
        if (!verticalHeadings) {
            gc.drawString(solver, middle - gc.stringExtent(solver).x / 2, firstCell.y - firstCell.height, true);
            return;
        }
        String label = shortened(gc, solver, firstCell.y - firstCell.height - 2 * GAP);
        Transform turn = new Transform(getDisplay());
        turn.translate(middle - firstCell.height / 2f, firstCell.y - GAP / 2f);
        turn.rotate(-90);
        gc.setTransform(turn);
        gc.drawString(label, 0, 0, true);
        turn.identity();
        gc.setTransform(turn);
        turn.dispose();
    }

    /** Leaves out the middle, since labels often differ only at their ends. */
    private static String shortened(GC gc, String text, int room) {
        String shown = text;
        for (int kept = Math.min(text.length(), room) / 2; kept > 0 && gc.stringExtent(shown).x > room; kept--) {
            shown = text.substring(0, kept) + "…" + text.substring(text.length() - kept);
        }
        return shown;
    }

    /** Moves the cursor to the cell under the mouse, and returns whether there is one. */
    private boolean followMouse(Event mouse) {
        Point cell = new Point(
                getHorizontalBar().getSelection() + (mouse.x - firstCell.x) / firstCell.width,
                getVerticalBar().getSelection() + (mouse.y - firstCell.y) / firstCell.height);
        boolean onCell = mouse.x >= firstCell.x
                && mouse.y >= firstCell.y
                && cell.y < map.problems()
                && cell.x < map.solvers().size();
        if (onCell) {
            moveTo(cell.y, cell.x);
        }
        return onCell;
    }

    private void keyPressed(int key) {
        int page = getVerticalBar().getThumb();
        switch (key) {
            case SWT.ARROW_UP -> reveal(row - 1, column);
            case SWT.ARROW_DOWN -> reveal(row + 1, column);
            case SWT.ARROW_LEFT -> reveal(row, column - 1);
            case SWT.ARROW_RIGHT -> reveal(row, column + 1);
            case SWT.PAGE_UP -> reveal(row - page, column);
            case SWT.PAGE_DOWN -> reveal(row + page, column);
            case SWT.HOME -> reveal(0, column);
            case SWT.END -> reveal(map.problems(), column);
            case SWT.CR, SWT.KEYPAD_CR -> open();
            default -> {}
        }
    }

    private void reveal(int newRow, int newColumn) {
        if (map.problems() > 0) {
            moveTo(
                    Math.clamp(newRow, 0, map.problems() - 1),
                    Math.clamp(newColumn, 0, map.solvers().size() - 1));
            scrollTo(getVerticalBar(), row);
            scrollTo(getHorizontalBar(), column);
        }
    }

    private static void scrollTo(ScrollBar bar, int index) {
        bar.setSelection(Math.clamp(bar.getSelection(), index - bar.getThumb() + 1, index));
    }

    private void moveTo(int newRow, int newColumn) {
        row = newRow;
        column = newColumn;
        onCursor.accept(map.describe(map.cells(row).get(column)));
        redraw();
    }

    private void open() {
        if (map.problems() > 0) {
            onOpen.accept(map.cells(row).get(column).run());
        }
    }
}
