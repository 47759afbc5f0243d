package org.talweg.runner;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.talweg.core.run.Reason;
import org.talweg.experiment.Plan;
import org.talweg.results.Header;
import org.talweg.results.ReuseCriteria;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunSummary;

/** Decides which stored runs can be reused on resuming, and lists the solvers and problems whose code has changed. */
final class ResumePolicy implements ReuseCriteria {
    private final Plan plan;
    private final Fingerprints fingerprints;
    private final ResumeOptions resumeOptions;
    private final Set<String> changed = new TreeSet<>();

    ResumePolicy(Plan plan, Fingerprints fingerprints, ResumeOptions resumeOptions) {
        this.plan = plan;
        this.fingerprints = fingerprints;
        this.resumeOptions = resumeOptions;
    }

    @Override
    public RunIdentity planned(int position) {
        return RunIdentity.of(plan.request(position));
    }

    @Override
    public Predicate<RunSummary> validUnder(Header earlier) {
        boolean sameCode = resumeOptions.outdated() || earlier.fingerprints().equals(fingerprints.entries());
        return run -> {
            Optional<String> cause =
                    sameCode ? Optional.empty() : fingerprints.changed(run.identity(), earlier.fingerprints());
            cause.ifPresent(changed::add);
            return cause.isEmpty()
                    && (resumeOptions.failed() || run.reason() != Reason.ERROR && run.reason() != Reason.REFUSED);
        };
    }

    List<String> changed() {
        return List.copyOf(changed);
    }
}
