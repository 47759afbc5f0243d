package org.talweg.figure;

/** A part of a {@link Figure} that is no series of data. Coordinates are values on the figure's axes. */
public sealed interface Shape {
    /**
     * A hairline under the curves, such as a contour.
     *
     * @param rgb its colour, as 0xRRGGBB
     * @param x its points' horizontal values, in the order of drawing; a NaN breaks the line
     * @param y their vertical values
     */
    record Hairline(int rgb, double[] x, double[] y) implements Shape {}

    /**
     * A filled rectangle under the curves. Patches with one label share an entry of the legend.
     *
     * @param label that entry; empty for none
     * @param rgb its colour, as 0xRRGGBB
     * @param left its least x
     * @param right its greatest x
     * @param bottom its least y
     * @param top its greatest y
     */
    record Patch(String label, int rgb, double left, double right, double bottom, double top) implements Shape {}

    /**
     * A few characters over the curves, centred just above a point.
     *
     * @param text what is written
     * @param x the point's horizontal value
     * @param y its vertical value
     */
    record Note(String text, double x, double y) implements Shape {}
}
