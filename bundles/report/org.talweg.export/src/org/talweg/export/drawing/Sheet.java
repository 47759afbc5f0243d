package org.talweg.export.drawing;

import org.talweg.core.InputException;
import org.talweg.core.Numbers;

/**
 * How a figure is set on paper. Its height follows from its contents.
 *
 * @param millimetres its width; a figure with many named columns takes more
 * @param aspect the plot's width over its height
 * @param titled whether the title stands above the plot, where a paper would rather have its own caption
 */
public record Sheet(double millimetres, double aspect, boolean titled) {
    /** As wide as the text of a page. */
    public static final Sheet STANDARD = new Sheet(150, 1.6, true);

    /** The least width. */
    public static final int NARROWEST = 60;
    /** The greatest width. */
    public static final int WIDEST = 1000;

    /** @throws InputException if the width leaves no room for a plot, or is no width of paper */
    public Sheet {
        if (!(millimetres >= NARROWEST && millimetres <= WIDEST)) {
            throw new InputException("a figure's width must be from " + NARROWEST + " to " + WIDEST + " mm, not "
                    + Numbers.exact(millimetres));
        }
    }

    double points() {
        return millimetres * 72 / 25.4;
    }
}
