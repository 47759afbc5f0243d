package org.talweg.ui.common.chart;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.core.Numbers;
import org.talweg.figure.Figure;
import org.talweg.figure.Scale;

/** Labels the ticks of an axis. A logarithmic one that shows too few whole powers gets plain numbers. */
final class TickFormat extends Format {
    private static final long serialVersionUID = 1L;
    private static final double FEWEST_POWERS = 2;

    private final transient Figure.Axis axis;
    private final double span;

    /** The span is the length of what is shown, in positions. */
    TickFormat(Figure.Axis axis, double span) {
        this.axis = axis;
        this.span = span;
    }

    @Override
    public StringBuffer format(Object position, StringBuffer text, FieldPosition field) {
        double at = ((Number) position).doubleValue();
        String label = axis.tick(at);
        if (label.isEmpty() && axis.names().isEmpty() && span < FEWEST_POWERS) {
            int digits = 2 + (int) Math.max(0, Math.ceil(-Math.log10(span)));
            label = Numbers.rounded(Math.pow(axis.scale() == Scale.LOG2 ? 2 : 10, at), digits);
        }
        return text.append(label);
    }

    /** Fails, which tells SWTChart that the labels are text; otherwise it blanks those that read back differently. */
    @Override
    public @Nullable Object parseObject(String source, ParsePosition position) {
        return null;
    }
}
