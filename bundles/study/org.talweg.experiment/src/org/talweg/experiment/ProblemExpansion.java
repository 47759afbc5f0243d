package org.talweg.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.ProblemSetup;
import org.talweg.catalog.Sizes;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.model.Experiment;
import org.talweg.model.ExperimentPackage.Literals;
import org.talweg.model.ProblemSelection;

/** Expands an experiment's problem selections into cases: each problem at each size and start. */
final class ProblemExpansion {
    private static final int MOST_CASES = 1_000_000;

    private final Catalog catalog;
    private final Findings findings;
    private final long seed;
    private final ProblemLabels labels = new ProblemLabels();
    private final Map<List<Object>, ProblemCase> cases = new LinkedHashMap<>();
    private double requested;

    /** A problem of a selection, with the settings and sizes at which it is asked for. */
    private record Member(Entry entry, List<Spec> sweep, List<OptionalLong> sizes) {}

    private ProblemExpansion(Catalog catalog, Findings findings, long seed) {
        this.catalog = catalog;
        this.findings = findings;
        this.seed = seed;
    }

    static List<ProblemCase> of(Experiment experiment, Catalog catalog, Findings findings) {
        ProblemExpansion expansion = new ProblemExpansion(catalog, findings, experiment.getSeed());
        experiment.getProblems().stream()
                .takeWhile(selection -> expansion.requested <= MOST_CASES && !findings.isFull())
                .forEachOrdered(expansion::expand);
        if (experiment.getProblems().isEmpty()) {
            findings.error(
                    experiment,
                    Literals.EXPERIMENT__PROBLEMS,
                    "the experiment has no problem; add one or a collection");
        } else if (expansion.cases.isEmpty() && findings.list().stream().noneMatch(Finding::isError)) {
            findings.error(experiment, Literals.EXPERIMENT__PROBLEMS, "every problem is left out at these sizes");
        }
        return List.copyOf(expansion.cases.values());
    }

    private void expand(ProblemSelection selection) {
        List<Entry> entries = findings.attempt(
                        selection,
                        Literals.CONFIGURATION__ID,
                        () -> ProblemChoice.entries(
                                selection,
                                catalog,
                                note -> findings.warning(selection, Literals.CONFIGURATION__ID, note)))
                .orElse(List.of());
        Optional<List<Long>> sizes = findings.attempt(
                selection,
                Literals.PROBLEM_SELECTION__SIZES,
                () -> numbers(selection, Literals.PROBLEM_SELECTION__SIZES).stream()
                        .map(size -> Numbers.parseWhole(Numbers.exact(size)))
                        .toList());
        List<StartPoint> starts = starts(selection);
        Distortion distortion = distortion(selection);
        Optional<String> own = Configurations.checkedLabel(selection, Literals.PROBLEM_SELECTION__LABEL, findings);
        List<Member> members = new ArrayList<>();
        for (Entry entry : entries) {
            List<Spec> sweep = Configurations.sweep(selection, entry, findings);
            Member member = new Member(
                    entry,
                    sweep,
                    sizes.map(given -> sizesFor(selection, entry, given)).orElse(List.of()));
            members.add(member);
            // Counted before any is set up, which takes far longer.
            requested += (double) sweep.size() * member.sizes().size() * Math.max(1, starts.size());
            if (requested > MOST_CASES) {
                findings.error(
                        selection,
                        Literals.CONFIGURATION__ID,
                        "there are more than " + MOST_CASES + " problems, sizes and starts");
                return;
            }
        }
        for (Member member : members) {
            for (Spec spec : member.sweep()) {
                String label = own.map(text -> text + Configurations.sweptPart(spec, member.sweep()))
                        .orElseGet(() -> ProblemLabels.of(member.entry(), spec));
                member.sizes()
                        .forEach(size -> setUp(selection, member.entry(), spec, size)
                                .ifPresent(setup -> add(selection, label, setup, starts, distortion)));
            }
        }
    }

    /** A collection's problems take the sizes that they can; a single problem must take them all. */
    private List<OptionalLong> sizesFor(ProblemSelection selection, Entry entry, List<Long> given) {
        if (entry.sizes().isEmpty() && !given.isEmpty()) {
            return given.stream().map(OptionalLong::of).toList();
        }
        boolean inCollection = Configurations.given(selection.getCollection()).isPresent();
        if (given.isEmpty()
                || inCollection && entry.sizes().filter(Sizes::isFixed).isPresent()) {
            return List.of(OptionalLong.empty());
        }
        Sizes sizes = entry.sizes().orElseThrow();
        List<OptionalLong> allowed = new ArrayList<>();
        for (long n : given) {
            String rule = "n must be " + sizes.allowed();
            if (sizes.allows(n)) {
                allowed.add(OptionalLong.of(n));
            } else if (inCollection && n >= 1 && n <= Sizes.LIMIT) {
                leaveOut(selection, entry, n, rule);
            } else {
                findings.error(
                        selection,
                        Literals.PROBLEM_SELECTION__SIZES,
                        inCollection
                                ? "a size must be from 1 to " + Sizes.LIMIT + ", not " + n
                                : "problem " + entry.id() + ": " + rule + ", not " + n);
            }
        }
        return allowed;
    }

    private List<StartPoint> starts(ProblemSelection selection) {
        List<Double> pattern = findings.attempt(
                        selection,
                        Literals.PROBLEM_SELECTION__START,
                        () -> numbers(selection, Literals.PROBLEM_SELECTION__START))
                .orElse(List.of());
        List<Double> scales = findings.attempt(
                        selection,
                        Literals.PROBLEM_SELECTION__START_SCALES,
                        () -> numbers(selection, Literals.PROBLEM_SELECTION__START_SCALES))
                .filter(given -> !given.isEmpty())
                .orElse(List.of(1.0));
        int perturbed = selection.getPerturbedStarts();
        if (perturbed < 0 || (long) perturbed * scales.size() > MOST_CASES) {
            findings.error(
                    selection,
                    Literals.PROBLEM_SELECTION__PERTURBED_STARTS,
                    "the number of perturbed starts must be from 0 to " + MOST_CASES / scales.size() + ", not "
                            + perturbed);
            return List.of();
        }
        return scales.stream()
                .flatMap(scale ->
                        IntStream.rangeClosed(0, perturbed).mapToObj(k -> new StartPoint(pattern, scale, k, seed)))
                .toList();
    }

    private Distortion distortion(ProblemSelection selection) {
        double scale = findings.attempt(
                        selection,
                        Literals.PROBLEM_SELECTION__OBJECTIVE_SCALE,
                        () -> Distortion.checkedScale(selection.getObjectiveScale()))
                .orElse(1.0);
        double noise = findings.attempt(
                        selection,
                        Literals.PROBLEM_SELECTION__NOISE,
                        () -> Distortion.checkedNoise(selection.getNoise()))
                .orElse(0.0);
        return new Distortion(scale, noise, noise == 0 ? 0 : seed);
    }

    private Optional<ProblemSetup> setUp(ProblemSelection selection, Entry entry, Spec spec, OptionalLong size) {
        try {
            return Optional.of(catalog.problem(entry, spec.settings(), size))
                    .filter(setup -> ConstructorCheck.accepts(findings, selection, setup::create));
        } catch (InputException e) {
            if (size.isPresent()
                    && Configurations.given(selection.getCollection()).isPresent()) {
                leaveOut(selection, entry, size.getAsLong(), String.valueOf(e.getMessage()));
            } else {
                findings.error(selection, Literals.CONFIGURATION__PARAMETERS, String.valueOf(e.getMessage()));
            }
            return Optional.empty();
        }
    }

    private void leaveOut(ProblemSelection selection, Entry entry, long n, String reason) {
        findings.warning(
                selection, Literals.PROBLEM_SELECTION__SIZES, entry.id() + " is left out at n = " + n + ": " + reason);
    }

    private void add(
            ProblemSelection selection,
            String name,
            ProblemSetup setup,
            List<StartPoint> starts,
            Distortion distortion) {
        int n = setup.dimension();
        boolean hidden = selection.isFiniteDifferences();
        String label = labels.unique(name, setup) + (hidden ? " (differences)" : "") + distortion.suffix();
        for (StartPoint start : starts) {
            if (!start.pattern().isEmpty() && n % start.pattern().size() != 0) {
                findings.error(
                        selection,
                        Literals.PROBLEM_SELECTION__START,
                        "a start of " + Numbers.count(start.pattern().size(), "number") + " does not fit " + name
                                + " with n = " + n);
            } else if (cases.putIfAbsent(
                            List.of(setup.identity(), n, start, hidden, distortion),
                            ProblemCase.of(label, setup, start, hidden).with(distortion))
                    != null) {
                findings.warning(
                        selection,
                        Literals.CONFIGURATION__ID,
                        label + " with n = " + n + " is selected twice, and runs once");
            }
        }
    }

    private static List<Double> numbers(ProblemSelection selection, EAttribute attribute) {
        try {
            String text =
                    Configurations.given((String) selection.eGet(attribute)).orElse("");
            return Arrays.stream(Numbers.parseList(text)).boxed().toList();
        } catch (InputException e) {
            throw new InputException(attribute.getName() + ", " + e.getMessage(), e);
        }
    }
}
