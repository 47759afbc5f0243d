package org.talweg.export.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.talweg.figure.SegmentPart;

/** Cuts a line down to its pieces within a box, and drops the points that are too close to be seen apart. */
final class Clipper {
    private static final double RESOLUTION = 0.05;

    private final Box box;
    private final List<double[]> pieces = new ArrayList<>();
    private DoubleStream.Builder piece = DoubleStream.builder();
    private boolean open;
    private double lastX;
    private double lastY;

    private Clipper(Box box) {
        this.box = box;
    }

    /** The pieces, each as x, y, x, y, …. A point that is not finite breaks the line. */
    static List<double[]> clip(Box box, double[] x, double[] y) {
        Clipper clipper = new Clipper(box);
        for (int i = 1; i < x.length; i++) {
            clipper.segment(x[i - 1], y[i - 1], x[i], y[i]);
        }
        clipper.close();
        return clipper.pieces;
    }

    private void segment(double x0, double y0, double x1, double y1) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        SegmentPart inside =
                SegmentPart.WHOLE.within(x0, dx, box.left(), box.right()).within(y0, dy, box.top(), box.bottom());
        if (!Double.isFinite(dx + dy) || inside.isEmpty()) {
            close();
            return;
        }
        if (!open) {
            add(x0 + inside.from() * dx, y0 + inside.from() * dy);
        }
        double x = inside.to() < 1 ? x0 + inside.to() * dx : x1;
        double y = inside.to() < 1 ? y0 + inside.to() * dy : y1;
        if (Math.abs(x - lastX) + Math.abs(y - lastY) >= RESOLUTION) {
            add(x, y);
        }
        if (inside.to() < 1) {
            close();
        }
    }

    /** Clamps, since the way from a very far point to the edge is rounded coarsely. */
    private void add(double x, double y) {
        lastX = Math.clamp(x, box.left(), box.right());
        lastY = Math.clamp(y, box.top(), box.bottom());
        piece.add(lastX).add(lastY);
        open = true;
    }

    private void close() {
        if (open) {
            double[] points = piece.build().toArray();
            if (points.length > 2) {
                pieces.add(points);
            }
            piece = DoubleStream.builder();
            open = false;
        }
    }
}
