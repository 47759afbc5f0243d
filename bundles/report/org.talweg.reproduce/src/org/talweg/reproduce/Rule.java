package org.talweg.reproduce;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * How runs decide a claim. {@link Rules} has those that all papers share.
 *
 * @param statements the rule in words, with its thresholds; one for each kind of rule that it is made of
 * @param judge the rule itself
 */
public record Rule(List<String> statements, Function<Runs, Judgement> judge) {
    /** A rule for one claim, where none of {@link Rules} fits. */
    public Rule(String statement, Function<Runs, Judgement> judge) {
        this(List.of(statement), judge);
    }

    /** This rule on the runs that pass a test, which {@code scope} names at the head of the evidence. */
    public Rule where(String scope, Predicate<Rerun> test) {
        return new Rule(statements, runs -> {
            Judgement judgement = on(runs.where(test));
            return new Judgement(judgement.verdict(), scope + ": " + judgement.evidence());
        });
    }

    /** This rule on one experiment. */
    public Rule in(String experiment) {
        return new Rule(
                statements, runs -> on(runs.where(run -> run.experiment().equals(experiment))));
    }

    /** This rule on the problems with these ids. */
    public Rule onProblems(String... ids) {
        return where("On " + String.join(", ", ids), run -> List.of(ids).contains(run.problem()));
    }

    /** This rule on the problems with at least that many variables. */
    public Rule fromSize(int n) {
        return where("For n ≥ " + n, run -> run.n() >= n);
    }

    /** This rule on the problems with at most that many variables. */
    public Rule upToSize(int n) {
        return where("For n ≤ " + n, run -> run.n() <= n);
    }

    /** The judgement on these runs. */
    public Judgement on(Runs runs) {
        return runs.all().isEmpty() && !statements.isEmpty()
                ? new Judgement(Verdict.UNTESTABLE, Rules.NO_RUNS)
                : judge.apply(runs);
    }
}
