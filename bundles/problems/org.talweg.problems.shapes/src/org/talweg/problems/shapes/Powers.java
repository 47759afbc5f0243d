package org.talweg.problems.shapes;

/** Small powers by multiplication, which is far quicker than {@code pow}. */
public final class Powers {
    private Powers() {}

    /** x². */
    public static double square(double x) {
        return x * x;
    }

    /** x³. */
    public static double cube(double x) {
        return x * x * x;
    }

    /** x⁴. */
    public static double fourth(double x) {
        return square(x * x);
    }
}
