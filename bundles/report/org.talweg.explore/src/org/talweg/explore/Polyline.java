package org.talweg.explore;

import java.util.stream.DoubleStream;

/** Collects segments into one line, with a NaN wherever a segment does not begin at the end of the last. */
final class Polyline {
    private final DoubleStream.Builder x = DoubleStream.builder();
    private final DoubleStream.Builder y = DoubleStream.builder();
    private double lastX = Double.NaN;
    private double lastY = Double.NaN;

    void segment(double fromX, double fromY, double toX, double toY) {
        if (fromX != lastX || fromY != lastY) {
            if (!Double.isNaN(lastX)) {
                add(Double.NaN, Double.NaN);
            }
            add(fromX, fromY);
        }
        add(toX, toY);
    }

    /** The horizontal values; to be asked once, at the end. */
    double[] x() {
        return x.build().toArray();
    }

    /** The vertical values, likewise. */
    double[] y() {
        return y.build().toArray();
    }

    private void add(double newX, double newY) {
        x.add(newX);
        y.add(newY);
        lastX = newX;
        lastY = newY;
    }
}
