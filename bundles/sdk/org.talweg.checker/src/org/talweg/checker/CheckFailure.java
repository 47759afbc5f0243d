package org.talweg.checker;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Ends a check that does not pass. An Error, so that it also passes through the subject's code and the referee. */
final class CheckFailure extends Error {
    private static final long serialVersionUID = 1L;
    private static final Pattern NOT_THE_SUBJECT =
            Pattern.compile("(java|jdk|sun|org\\.talweg\\.(core|catalog))\\..*|org\\.talweg\\.checker\\.[^.]*");

    enum Weight {
        /** The check's own statement does not hold. */
        UNMET,
        /** A fault, whichever check meets it. */
        BREACH,
        INAPPLICABLE
    }

    private final Weight weight;
    private final String gist;

    private CheckFailure(Weight weight, String occasion, String gist) {
        super(occasion + gist, null, false, false);
        this.weight = weight;
        this.gist = gist;
    }

    static CheckFailure unmet(String message) {
        return new CheckFailure(Weight.UNMET, "", message);
    }

    static void require(boolean condition, Supplier<String> otherwise) {
        if (!condition) {
            throw unmet(otherwise.get());
        }
    }

    /** Breaches with the same gist are reported once, whatever their occasions. */
    static CheckFailure breach(String occasion, String gist) {
        return new CheckFailure(Weight.BREACH, occasion.isEmpty() ? "" : occasion + " ", gist);
    }

    static CheckFailure threw(String occasion, Throwable thrown) {
        return breach(occasion, "it threw " + thrown + place(thrown.getStackTrace()));
    }

    static CheckFailure inapplicable(String reason) {
        return new CheckFailure(Weight.INAPPLICABLE, "", reason);
    }

    /** Where in the subject's own code a stack stands, as " at …"; empty if nowhere. */
    static String place(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .filter(frame -> !NOT_THE_SUBJECT.matcher(frame.getClassName()).matches())
                .findFirst()
                .map(frame -> " at " + frame.getClassName() + "." + frame.getMethodName()
                        + (frame.getLineNumber() > 0
                                ? "(" + frame.getFileName() + ":" + frame.getLineNumber() + ")"
                                : ""))
                .orElse("");
    }

    Weight weight() {
        return weight;
    }

    String gist() {
        return gist;
    }
}
