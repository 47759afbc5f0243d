package org.talweg.explore;

import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;

/** The neutral marks that these figures share. */
final class NeutralStyles {
    static final int GREY = 0x888888;
    static final CurveStyle PLAIN = new CurveStyle(GREY, CurveStyle.Dash.SOLID, false);

    private NeutralStyles() {}

    /** An entry of the legend that explains a mark which each run draws in its own colour. */
    static Figure.Curve key(String label, Figure.Mark mark) {
        return new Figure.Curve(label, PLAIN, new double[0], new double[0], mark);
    }
}
