package org.talweg.figure;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The look of a curve.
 *
 * @param rgb its colour, as 0xRRGGBB
 * @param dash its dash pattern
 * @param bold whether it stands out, as the selected one
 */
public record CurveStyle(int rgb, Dash dash, boolean bold) {
    /** For what belongs to no solver. */
    public static final CurveStyle NEUTRAL = new CurveStyle(0x999999, Dash.SOLID, false);

    /** The colour-blind-safe palette of M. Okabe and K. Ito, with grey for its black and without its faint yellow. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555};

    /** Dash patterns. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT,
        DASH_DOT_DOT
    }

    /** The style of the solver at that place. The first five differ in grey print too, and the first 35 in colour. */
    public static CurveStyle number(int index) {
        return new CurveStyle(COLOURS[index % COLOURS.length], Dash.values()[index % Dash.values().length], false);
    }

    /** This colour, with the first dashes from its own on that none of the others has with it, if any are left. */
    public CurveStyle unlike(List<CurveStyle> others) {
        Dash[] dashes = Dash.values();
        return IntStream.range(0, dashes.length)
                .mapToObj(step -> new CurveStyle(rgb, dashes[(dash.ordinal() + step) % dashes.length], bold))
                .filter(style -> !others.contains(style))
                .findFirst()
                .orElse(this);
    }

    /** This colour as a solid line. */
    public CurveStyle solid() {
        return new CurveStyle(rgb, Dash.SOLID, bold);
    }

    /** This style, bold or not. */
    public CurveStyle boldIf(boolean condition) {
        return new CurveStyle(rgb, dash, condition);
    }
}
