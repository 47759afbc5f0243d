package org.talweg.checker;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Ends a check that does not pass. An Error, so that it also passes through the subject's code and the referee. */
final class CheckFailure extends Error {
    private static final long serialVersionUID = 1L;
    private static final Pattern NOT_THE_SUBJECT =
            Pattern.compile("(java|jdk|sun|org\\.talweg\\.(core|catalog))\\..*|org\\.talweg\\.checker\\.[^.]*");

    enum Severity {
        /** The check's own statement does not hold. */
        UNMET,
        /** A fault, whichever check meets it. */
        FAULT,
        INAPPLICABLE
    }

    private final Severity severity;
    private final String description;

    private CheckFailure(Severity severity, String context, String description) {
        super(context + description, null, false, false);
        this.severity = severity;
        this.description = description;
    }

    static CheckFailure unmet(String message) {
        return new CheckFailure(Severity.UNMET, "", message);
    }

    static void require(boolean condition, Supplier<String> otherwise) {
        if (!condition) {
            throw unmet(otherwise.get());
        }
    }

    /** A fault in any check. Those with the same description are reported once, whatever their context. */
    static CheckFailure fault(String context, String description) {
        return new CheckFailure(Severity.FAULT, context.isEmpty() ? "" : context + " ", description);
    }

    static CheckFailure threw(String context, Throwable thrown) {
        return fault(context, "it threw " + thrown + place(thrown.getStackTrace()));
    }

    static CheckFailure inapplicable(String reason) {
        return new CheckFailure(Severity.INAPPLICABLE, "", reason);
    }

    /** The innermost frame of the code under test, as " at …"; empty if the stack has none. */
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

    Severity severity() {
        return severity;
    }

    String description() {
        return description;
    }
}
