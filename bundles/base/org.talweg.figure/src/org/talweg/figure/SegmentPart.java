package org.talweg.figure;

/**
 * A part of the segment from p to q: the points p + t (q − p) with t from {@code from} to {@code to}. Narrowing it to
 * a band for each axis clips it to a rectangle, as Liang and Barsky do.
 *
 * @param from the least t
 * @param to the greatest t
 */
public record SegmentPart(double from, double to) {
    /** All of a segment. */
    public static final SegmentPart WHOLE = new SegmentPart(0, 1);

    /** The part of this on which one coordinate, {@code start} + t · {@code change}, lies from low to high. */
    public SegmentPart within(double start, double change, double low, double high) {
        if (change == 0) {
            return start < low || start > high ? new SegmentPart(from, -1) : this;
        }
        double atLow = (low - start) / change;
        double atHigh = (high - start) / change;
        return new SegmentPart(Math.max(from, Math.min(atLow, atHigh)), Math.min(to, Math.max(atLow, atHigh)));
    }

    /** Whether nothing is left, or a coordinate was NaN. */
    public boolean isEmpty() {
        return !(from <= to);
    }
}
