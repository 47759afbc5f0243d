package org.talweg.checker.tests;

import java.util.Optional;
import java.util.OptionalLong;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Spec;
import org.talweg.checker.CheckReport;
import org.talweg.checker.CheckResult;
import org.talweg.checker.Checker;
import org.talweg.testing.BuiltIns;

/** Short ways to ask the checker. */
final class Checks {
    static final Checker CHECKER = new Checker(BuiltIns.CATALOG, Checker.DEFAULT_TIMEOUT, () -> false);

    private Checks() {}

    static CheckReport of(String spec) {
        return of(CHECKER, spec);
    }

    static CheckReport of(Checker checker, String spec) {
        Spec parsed = Spec.parse(spec);
        Kind kind = BuiltIns.CATALOG.named(parsed.id()).getFirst().kind();
        return checker.check(kind, parsed, Optional.empty(), OptionalLong.empty());
    }

    static CheckResult result(CheckReport report, String check) {
        return report.all().stream()
                .filter(each -> each.check().equals(check))
                .findFirst()
                .orElseThrow();
    }
}
