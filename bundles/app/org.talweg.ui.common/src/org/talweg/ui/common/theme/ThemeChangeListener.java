package org.talweg.ui.common.theme;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** After a change of theme, replaces the colours that widgets have copied from the last one. GTK repaints the rest. */
final class ThemeChangeListener implements Listener {
    private final Display display;
    private Colours before;

    /** The colours of one theme. A colour has the same index in the lists of every theme. */
    private record Colours(List<Color> foreground, List<Color> background) {
        static Colours of(Display display) {
            return new Colours(
                    Stream.concat(
                                    Stream.of(SWT.COLOR_LIST_FOREGROUND, SWT.COLOR_WIDGET_FOREGROUND)
                                            .map(display::getSystemColor),
                                    Stream.of(Palette.ERROR, Palette.WARNING, Palette.GOOD, Palette.MUTED, Palette.TEXT)
                                            .map(Palette::colour))
                            .toList(),
                    List.of(
                            display.getSystemColor(SWT.COLOR_LIST_BACKGROUND),
                            display.getSystemColor(SWT.COLOR_WIDGET_BACKGROUND),
                            Palette.BACKGROUND.colour()));
        }
    }

    ThemeChangeListener(Display display) {
        this.display = display;
        before = Colours.of(display);
    }

    @Override
    public void handleEvent(Event event) {
        Colours now = Colours.of(display);
        if (!now.equals(before)) {
            Arrays.stream(display.getShells()).forEach(shell -> recolour(shell, now));
            before = now;
        }
    }

    private void recolour(Control control, Colours now) {
        foreground(control.getForeground(), now).ifPresent(control::setForeground);
        background(control.getBackground(), now).ifPresent(control::setBackground);
        if (control instanceof CTabFolder tabs) {
            foreground(tabs.getSelectionForeground(), now).ifPresent(tabs::setSelectionForeground);
            background(tabs.getSelectionBackground(), now).ifPresent(tabs::setSelectionBackground);
        } else if (control instanceof StyledText styled) {
            for (StyleRange range : styled.getStyleRanges()) {
                foreground(range.foreground, now).ifPresent(colour -> range.foreground = colour);
                styled.setStyleRange(range);
            }
        } else if (control instanceof Table table && (table.getStyle() & SWT.VIRTUAL) == 0) {
            Arrays.stream(table.getItems()).forEach(row -> recolour(row, now));
        }
        if (control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> recolour(child, now));
        }
        control.redraw();
    }

    private void recolour(TableItem row, Colours now) {
        foreground(row.getForeground(), now).ifPresent(row::setForeground);
        for (int c = 0; c < row.getParent().getColumnCount(); c++) {
            int column = c;
            foreground(row.getForeground(c), now).ifPresent(colour -> row.setForeground(column, colour));
        }
    }

    private Optional<Color> foreground(Color old, Colours now) {
        return counterpart(old, before.foreground(), now.foreground());
    }

    private Optional<Color> background(Color old, Colours now) {
        return counterpart(old, before.background(), now.background());
    }

    private static Optional<Color> counterpart(Color old, List<Color> from, List<Color> to) {
        int place = old == null ? -1 : from.indexOf(old);
        return place < 0 ? Optional.empty() : Optional.of(to.get(place));
    }
}
