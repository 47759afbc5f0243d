package org.talweg.ui.common.widgets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.talweg.analysis.CsvExport;

/** A virtual table of text whose columns fit their contents. Ctrl+C copies the selected rows, for a spreadsheet. */
public final class TextTable {
    private static final int ROWS_MEASURED = 500;
    private static final int WIDEST_COLUMN = 260;
    private static final int PADDING = 22;
    private static final Pattern NUMBER = Pattern.compile("|-?[\\d.]+(e-?\\d+)?");

    private final Table table;
    private List<List<String>> rows = List.of();

    public TextTable(Composite parent, int style) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER | style);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> {
            // GTK may ask for a row while the count is still changing.
            if (event.index >= 0 && event.index < rows.size()) {
                ((TableItem) event.item).setText(rows.get(event.index).toArray(String[]::new));
            }
        });
        table.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copySelection();
            }
        });
    }

    public Table control() {
        return table;
    }

    /** Replaces the contents. The selection stays if the number of rows does. */
    public void show(List<String> headings, List<List<String>> cells) {
        while (table.getColumnCount() < headings.size()) {
            new TableColumn(table, SWT.LEFT);
        }
        while (table.getColumnCount() > headings.size()) {
            table.getColumn(table.getColumnCount() - 1).dispose();
        }
        if (cells.size() != rows.size()) {
            table.removeAll();
        }
        rows = cells;
        GC gc = new GC(table);
        for (int c = 0; c < headings.size(); c++) {
            fit(gc, c, headings.get(c));
        }
        gc.dispose();
        table.setItemCount(rows.size());
        table.clearAll();
    }

    private void fit(GC gc, int index, String heading) {
        int stride = Math.max(1, rows.size() / ROWS_MEASURED);
        List<String> sample = IntStream.iterate(0, i -> i < rows.size(), i -> i + stride)
                .mapToObj(i -> rows.get(i).get(index))
                .toList();
        int widest = gc.stringExtent(sample.stream()
                        .max(Comparator.comparingInt(String::length))
                        .orElse(""))
                .x;
        TableColumn column = table.getColumn(index);
        column.setText(heading.replace("&", "&&"));
        column.setAlignment(
                !sample.isEmpty() && sample.stream().allMatch(NUMBER.asMatchPredicate()) ? SWT.RIGHT : SWT.LEFT);
        boolean last = index == table.getColumnCount() - 1;
        // A heading is bold.
        column.setWidth(PADDING
                + Math.max(gc.stringExtent(heading).x * 8 / 7, last ? widest : Math.min(widest, WIDEST_COLUMN)));
    }

    private void copySelection() {
        List<List<String>> selected = Arrays.stream(table.getSelectionIndices())
                .sorted()
                .mapToObj(rows::get)
                .toList();
        if (!selected.isEmpty()) {
            Clipboard clipboard = new Clipboard(table.getDisplay());
            clipboard.setContents(
                    new Object[] {CsvExport.forClipboard(selected)}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
