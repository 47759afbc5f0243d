package org.talweg.export.drawing;

import java.util.Optional;

/** A rectangle, with y growing downwards. */
record Box(double left, double top, double right, double bottom) {
    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    boolean contains(double x, double y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    /** The part of this box between two opposite corners, if there is any. */
    Optional<Box> part(double x0, double y0, double x1, double y1) {
        Box part = new Box(
                Math.max(left, Math.min(x0, x1)),
                Math.max(top, Math.min(y0, y1)),
                Math.min(right, Math.max(x0, x1)),
                Math.min(bottom, Math.max(y0, y1)));
        return part.width() > 0 && part.height() > 0 ? Optional.of(part) : Optional.empty();
    }

    /** Its edge, as the points of a line that overlaps itself to close the last corner. */
    double[] outline() {
        return new double[] {left, top, right, top, right, bottom, left, bottom, left, top, right, top};
    }
}
