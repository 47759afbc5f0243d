package org.talweg.ui.compare.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.talweg.results.RunRecord;
import org.talweg.ui.common.jobs.BackgroundUpdater;
import org.talweg.ui.common.theme.Gtk;

/** A virtual table of runs that can be sorted and filtered, and keeps its selection while rows arrive. */
public final class RunTable {
    private static final int ROWS_MEASURED = 500;
    private static final int MANY_ROWS = 20_000;
    private static final int WIDEST_COLUMN = 170;
    private static final int CELL_PADDING = 12;
    /** A heading is bold, and has room for the sort arrow. */
    private static final int HEADING_PADDING = 26;

    private final int[] fittedWidths = new int[RunColumn.ALL.size()];
    private final Table table;
    private final Consumer<List<RunRecord>> onSelection;
    private final BackgroundUpdater<Listing> background;
    private List<RunRecord> all = List.of();
    private List<RunRecord> rows = List.of();
    private List<RunRecord> selection = List.of();
    private RunQuery query = RunQuery.ALL;
    private boolean filterChanged;
    private boolean resizing;

    private record Listing(RunQuery query, List<RunRecord> rows) {}

    public RunTable(Composite parent, Consumer<List<RunRecord>> onSelection) {
        this.onSelection = onSelection;
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        background = new BackgroundUpdater<>(table, this::showListing);

        for (RunColumn column : RunColumn.ALL) {
            TableColumn heading = new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT);
            heading.setText(column.title());

            heading.setMoveable(true);
            heading.addListener(SWT.Selection, event -> sortBy(heading, column));
        }
        fitColumns();
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.Selection, event -> {
            if (!resizing) {
                fireSelection();
            }
        });
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                table.deselectAll();
                fireSelection();
            }
        });
    }

    public Table control() {
        return table;
    }

    public void show(List<RunRecord> runs, List<RunRecord> selected) {
        boolean selectedElsewhere = !selected.equals(selection);
        selection = selected;
        if (runs != all) {
            all = runs;
            fitColumns();
            refresh();
        } else if (selectedElsewhere) {
            markSelection();
            table.showSelection();
        }
    }

    /** Selected runs that the filter hides are no longer selected. */
    void setFilter(String text) {
        query = query.filteredBy(text);
        filterChanged = true;
        refresh();
    }

    /** Clicks on a heading sort up, then down, then restore the experiment's order. */
    private void sortBy(TableColumn heading, RunColumn column) {
        int before = table.getSortColumn() == heading ? table.getSortDirection() : SWT.NONE;
        int direction = switch (before) {
            case SWT.NONE -> SWT.UP;
            case SWT.UP -> SWT.DOWN;
            default -> SWT.NONE;
        };
        query = query.sortedBy(
                switch (direction) {
                    case SWT.UP -> column.order();
                    case SWT.DOWN -> column.order().reversed();
                    default -> RunQuery.ALL.order();
                });
        table.setSortColumn(heading);
        table.setSortDirection(direction);
        refresh();
    }

    /** Widens a column when longer text arrives, and otherwise leaves it as the user has dragged it. */
    private void fitColumns() {
        GC gc = new GC(table);
        // The rows to measure are sampled at random, since a fixed stride might meet only some of the solvers.
        int[] measured = (all.size() <= ROWS_MEASURED
                        ? IntStream.range(0, all.size())
                        : new Random(1).ints(ROWS_MEASURED, 0, all.size()))
                .toArray();
        for (int c = 0; c < fittedWidths.length; c++) {
            RunColumn column = RunColumn.ALL.get(c);
            String longest = Arrays.stream(measured)
                    .mapToObj(i -> column.text().apply(all.get(i)))
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            int width = Math.max(
                    gc.stringExtent(column.title()).x + HEADING_PADDING,
                    Math.min(gc.stringExtent(longest).x + CELL_PADDING, WIDEST_COLUMN));
            if (width > fittedWidths[c]) {
                fittedWidths[c] = width;
                table.getColumn(c).setWidth(width);
            }
        }
        gc.dispose();
    }

    private void refresh() {
        RunQuery asked = query;
        List<RunRecord> runs = all;
        background.request(() -> new Listing(asked, asked.among(runs)));
    }

    private void showListing(Listing listing) {
        rows = listing.rows();
        resize();
        table.clearAll();
        markSelection();
        if (filterChanged && listing.query() == query) {
            filterChanged = false;
            fireSelection();
        }
    }

    private void resize() {
        Runnable change = () -> {
            // Row by row, GTK would ask for the text of those that it is removing.
            if (rows.size() < table.getItemCount()) {
                table.removeAll();
            }
            table.setItemCount(rows.size());
        };
        int moved = rows.size() < table.getItemCount() ? table.getItemCount() : rows.size() - table.getItemCount();
        if (moved < MANY_ROWS) {
            change.run();
            return;
        }
        int top = table.getTopIndex();
        resizing = true;
        Gtk.changeRowsAtOnce(table, change);
        resizing = false;
        if (top > 0) {
            table.setTopIndex(top);
        }
    }

    private void markSelection() {
        Set<Integer> selected = selection.stream().map(RunRecord::position).collect(Collectors.toSet());
        table.deselectAll();
        table.select(IntStream.range(0, selected.isEmpty() ? 0 : rows.size())
                .filter(i -> selected.contains(rows.get(i).position()))
                .toArray());
    }

    private void fill(TableItem item, int index) {
        // GTK may ask for a row while the count is still changing.
        if (index >= 0 && index < rows.size()) {
            RunRecord run = rows.get(index);
            item.setText(RunColumn.ALL.stream()
                    .map(column -> column.text().apply(run))
                    .toArray(String[]::new));
        }
    }

    private void fireSelection() {
        selection = Arrays.stream(table.getSelectionIndices())
                .sorted()
                .mapToObj(rows::get)
                .toList();
        onSelection.accept(selection);
    }
}
