package org.talweg.export.drawing;

import java.util.List;

/** What a {@link Drawing} is made of. Lengths are in points from the top left, and colours are 0xRRGGBB. */
sealed interface Primitive {
    /** The colour of text and axes. */
    int BLACK = 0x1A1A1A;

    /** Lines through points given as x, y, x, y, …; the dashes are lengths on and off, or none. */
    record Lines(int rgb, double width, double[] dashes, List<double[]> pieces) implements Primitive {
        static Lines solid(int rgb, double width, double... points) {
            return new Lines(rgb, width, new double[0], List.of(points));
        }
    }

    record Block(int rgb, Box box) implements Primitive {}

    /** Circles around centres given as x, y, x, y, …; filled if the rim has no width. */
    record Circles(int rgb, double radius, double rim, double[] centres) implements Primitive {}

    /**
     * One line of text, whose baseline passes through the point.
     *
     * @param anchor the share of its width that lies before the point: 0, ½ or 1
     * @param degrees how far it is turned about the point, anticlockwise
     */
    record Text(String text, double size, double x, double y, double anchor, int degrees) implements Primitive {}
}
