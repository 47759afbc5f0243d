package org.talweg.checker;

import java.util.function.Supplier;

/**
 * One requirement or property to test.
 *
 * @param id its name in output
 * @param required whether failing it is a fault
 * @param statement what is checked, worded as if it held
 * @param test returns the evidence, or throws a {@link CheckFailure}
 */
record Check(String id, boolean required, String statement, Supplier<String> test) {
    static Check requirement(String id, String statement, Runnable test) {
        return new Check(id, true, statement, () -> {
            test.run();
            return "";
        });
    }

    static Check property(String id, String statement, Supplier<String> test) {
        return new Check(id, false, statement, test);
    }

    CheckResult found(CheckStatus status, String message) {
        return new CheckResult(id, required, statement, status, message);
    }
}
