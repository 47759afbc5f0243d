package org.talweg.papers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.talweg.catalog.Spec;
import org.talweg.core.Numbers;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Count;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Judgement;
import org.talweg.reproduce.Rerun;
import org.talweg.reproduce.Rule;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Runs;
import org.talweg.reproduce.Study;
import org.talweg.reproduce.Verdict;

/** Lee's factored BFGS with variable storage, and the results of Powell's that she quotes. */
public final class Lee1992 implements Study {
    private static final String VS_ZZ = "vs-zz";
    private static final double LEES_DISTANCE = 1e-10;
    private static final double POWELLS_DISTANCE = 1e-6;
    /** The iterations that the thesis shows for a run that ends at its evaluation limit. */
    private static final int LIMIT = 25;

    private static final long NEVER = Long.MAX_VALUE;
    private static final String ROUNDING =
            "The effect is one of rounding. Here the step is −g·d / d·Ad; the thesis's may be less accurate.";
    private static final List<String> TRANSFORMS = List.of("diagonal", "step-4", "step-10");

    @Override
    public String setUp() {
        return "The thesis's quadratics and first factors, with exact steps. Verdicts use its own tests: a run arrives"
                + " when ‖x‖ ≤ 1e-10 (1e-6 for powell-zz), and fails at a restart or after 25 steps. The tables' runs"
                + " go on past a restart, for up to 60 steps, and stop at a gradient small enough to imply that"
                + " distance, so their counts can be higher.";
    }

    @Override
    public List<String> experiments() {
        return Stream.concat(
                        Stream.of(
                                "powell-step",
                                "powell-singular",
                                "powell-hilbert",
                                "identity",
                                "singular",
                                "hilbert",
                                "small-step"),
                        TRANSFORMS.stream().flatMap(name -> Stream.of(name, name + "-transformed")))
                .toList();
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "With rescaling, powell-zz recovers at once from a singular or ill-conditioned first factor.",
                        Rules.always(
                                "powell-zz",
                                those(run -> is("powell-zz", run) && rescales(run)),
                                "arrives within n + 2 steps",
                                (runs, run) -> steps(runs, run) <= run.n() + 2),
                        "Powell's figures seem to be in single precision, and the recovery lives on rounding errors."),
                new Claim(
                        "From the identity, one rescaled update is enough for vs-zz to end in about n steps.",
                        Rules.always(
                                        "vs-zz memory=1",
                                        "arrives within n + 1 steps",
                                        (runs, run) -> steps(runs, run) <= run.n() + 1)
                                .in("identity")),
                new Claim(
                        "Without rescaling, vs-zz loses that termination when the identity is far too small.",
                        Rules.all(losesTermination("1e-3"), losesTermination("1e-12")),
                        ROUNDING),
                new Claim(
                        "From a singular or ill-conditioned first factor, vs-zz needs a memory of 3 or 4 at n = 4.",
                        needsMemory(),
                        ROUNDING),
                new Claim(
                        "From such a factor, vs-zz-factored fails less often than vs-zz.",
                        new Rule("Fewer failures: holds if fewer runs fail, and else does not.", Lee1992::failures),
                        ROUNDING),
                new Claim(
                        "Moving the first factor into the problem can cost iterations.",
                        new Rule(
                                "Costs iterations: holds if more runs become longer than shorter, and else does not.",
                                Lee1992::transforming),
                        ROUNDING + " The start for n = 10, and that these runs rescale, are assumed."));
    }

    private static Rule losesTermination(String theta) {
        Predicate<Rerun> atTheta =
                run -> Numbers.parse(theta) == setting(run.request().problem().spec(), "theta");
        return Rules.always(
                        "At θ = " + theta + " vs-zz rescale=0",
                        those(atTheta.and(run -> is(VS_ZZ, run) && !rescales(run))),
                        "needs more than n + 1 steps",
                        (runs, run) -> steps(runs, run) > run.n() + 1)
                .in("identity");
    }

    private static Rule needsMemory() {
        Predicate<Rerun> hard = run -> is(VS_ZZ, run) && startsBadly(run);
        return Rules.all(
                Rules.always(
                        "With memory ≥ 4 vs-zz",
                        those(hard.and(run -> setting(run.request().solver(), "memory") >= 4)),
                        "arrives",
                        (runs, run) -> steps(runs, run) != NEVER),
                Rules.always(
                        "With memory ≤ 2 it",
                        those(hard.and(run -> setting(run.request().solver(), "memory") <= 2)),
                        "fails",
                        (runs, run) -> steps(runs, run) == NEVER));
    }

    private static Judgement failures(Runs runs) {
        List<Rerun> hard = runs.where(Lee1992::startsBadly).all();
        List<Rerun> failed =
                hard.stream().filter(run -> steps(runs, run) == NEVER).toList();
        long plain = failed.stream().filter(run -> is(VS_ZZ, run)).count();
        long factored = failed.size() - plain;
        return new Judgement(
                Verdict.of(factored < plain, true),
                "Of " + hard.size() / 2 + " runs each, vs-zz-factored fails in " + factored + " and vs-zz in " + plain
                        + ".");
    }

    private static Judgement transforming(Runs runs) {
        Map<List<Object>, Long> untransformed = new HashMap<>();
        runs.where(run -> TRANSFORMS.contains(run.experiment()))
                .all()
                .forEach(run -> untransformed.put(pairing(run, run.experiment() + "-transformed"), steps(runs, run)));
        List<Integer> changes = runs.all().stream()
                .filter(run -> untransformed.containsKey(pairing(run, run.experiment())))
                .map(run -> Long.compare(
                        steps(runs, run), untransformed.getOrDefault(pairing(run, run.experiment()), NEVER)))
                .toList();
        long longer = changes.stream().filter(change -> change > 0).count();
        long shorter = changes.stream().filter(change -> change < 0).count();
        return new Judgement(
                Verdict.of(longer > shorter, true),
                "Of " + changes.size() + " runs, " + longer + " become longer and " + shorter + " shorter.");
    }

    private static List<Object> pairing(Rerun run, String experiment) {
        return List.of(experiment, run.solver(), run.request().problem().label());
    }

    /** The steps until x is near the minimiser 0, or {@link #NEVER} if the thesis would have ended the run before. */
    private static long steps(Runs runs, Rerun run) {
        double distance = is("powell-zz", run) ? POWELLS_DISTANCE : LEES_DISTANCE;
        long[] first = {NEVER};
        runs.replay(run, iterate -> {
            long k = iterate.count(Count.ITERATIONS);
            if (k <= LIMIT && iterate.count(Count.RESTARTS) == 0 && Vectors.norm(iterate.x()) <= distance) {
                first[0] = Math.min(first[0], k);
            }
        });
        return first[0];
    }

    private static Function<Runs, List<Rerun>> those(Predicate<Rerun> test) {
        return runs -> runs.where(test).all();
    }

    private static boolean is(String id, Rerun run) {
        return id.equals(run.request().solver().id());
    }

    private static boolean rescales(Rerun run) {
        return "true".equals(run.request().solver().settings().get("rescale"));
    }

    private static boolean startsBadly(Rerun run) {
        return List.of("singular", "hilbert").contains(run.experiment());
    }

    private static double setting(Spec spec, String name) {
        return Numbers.parse(spec.settings().getOrDefault(name, ""));
    }
}
