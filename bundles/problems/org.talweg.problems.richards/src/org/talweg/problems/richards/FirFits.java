package org.talweg.problems.richards;

import java.util.OptionalDouble;
import org.talweg.core.Parameters;

/** The problems {@code richards-fir-S} and {@code richards-fir-S-full}, at each spacing S of {@link DouglasFir}. */
public final class FirFits {
    /** For 2 inches this is the limit as β → ∞, where ln W is fitted by a broken line. */
    private static final double[] MINIMA = {0.5880642059139, 0.4166170636275, 0.6084631140288, 0.6447724001973};

    private FirFits() {}

    /** Causton's start, with β and K to the four decimals that the thesis prints. */
    private static RichardsCurve printedStart(int inches) {
        RichardsCurve start = CaustonStart.of(DouglasFir.atSpacing(inches));
        return new RichardsCurve(
                start.asymptote(),
                start.nu(),
                Math.rint(1e4 * start.beta()) / 1e4,
                Math.rint(1e4 * start.rate()) / 1e4);
    }

    private static OptionalDouble minimum(int inches) {
        return OptionalDouble.of(MINIMA[DouglasFir.SPACINGS.indexOf(inches)]);
    }

    private static int inches(Parameters constants) {
        return Integer.parseInt(constants.text("inches"));
    }

    /** {@code richards-fir-S}. */
    public static final class Reduced extends ReducedFit {
        private final int inches;

        /** Creates the problem at the spacing that its declaration gives. */
        public Reduced(Parameters constants) {
            super(DouglasFir.atSpacing(inches(constants)), printedStart(inches(constants)));
            inches = inches(constants);
        }

        @Override
        public OptionalDouble knownMinimum() {
            return minimum(inches);
        }
    }

    /** {@code richards-fir-S-full}. */
    public static final class Full extends FullFit {
        private final int inches;

        /** Creates the problem at the spacing that its declaration gives. */
        public Full(Parameters constants) {
            super(DouglasFir.atSpacing(inches(constants)), printedStart(inches(constants)));
            inches = inches(constants);
        }

        @Override
        public OptionalDouble knownMinimum() {
            return minimum(inches);
        }
    }
}
