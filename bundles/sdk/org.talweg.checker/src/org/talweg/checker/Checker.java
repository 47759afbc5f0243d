package org.talweg.checker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.talweg.catalog.BrokenExtensionException;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Parameter;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.search.LineSearch;

/**
 * Checks solvers, line searches and problems. Code that throws or never returns is reported like any other fault.
 * Immutable. A SPEC that is itself wrong gets an {@link InputException}.
 */
public final class Checker {
    /** How long a subject may go without evaluating or returning. It allows for a slow start of another program. */
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(20);

    /** The solver under which a line search is run. */
    private static final Spec HOST = Spec.parse("bfgs");

    private final Catalog catalog;
    private final Duration timeout;
    private final BooleanSupplier cancelled;
    private final Predicate<String> chosen;

    /** A checker that leaves out the remaining checks once {@code cancelled} holds. */
    public Checker(Catalog catalog, Duration timeout, BooleanSupplier cancelled) {
        this(catalog, timeout, cancelled, id -> true);
    }

    private Checker(Catalog catalog, Duration timeout, BooleanSupplier cancelled, Predicate<String> chosen) {
        this.catalog = catalog;
        this.timeout = timeout;
        this.cancelled = cancelled;
        this.chosen = chosen;
    }

    /** This checker, making only the checks with these ids, after that of creation. */
    public Checker only(Set<String> ids) {
        return new Checker(catalog, timeout, cancelled, ids::contains);
    }

    /** Checks an entry with its defaults. One that cannot run without the user's help is reported as not checked. */
    public CheckReport check(Entry entry) {
        Spec spec = new Spec(entry.id(), Map.of());
        try {
            return check(entry.kind(), spec, Optional.empty(), OptionalLong.empty());
        } catch (InputException e) {
            Check creation = creation(() -> true, () -> {});
            return new CheckReport(
                    entry.kind().noun(),
                    entry.id(),
                    List.of(creation.found(CheckStatus.SKIPPED, String.valueOf(e.getMessage()))));
        }
    }

    /**
     * Checks one subject.
     *
     * @param lineSearch for a solver, replaces its default
     * @param size for a problem, the only n to try
     */
    public CheckReport check(Kind kind, Spec spec, Optional<Spec> lineSearch, OptionalLong size) {
        return switch (kind) {
            case SOLVER -> solver(spec, lineSearch);
            case LINE_SEARCH -> lineSearch(spec);
            case PROBLEM -> problem(spec, size);
        };
    }

    /**
     * Loads a plug-in with the same guard against hanging, since loading already runs its constructors.
     *
     * @param load does so, and returns a sentence for each fault
     */
    public CheckReport loading(String name, Supplier<List<String>> load) {
        Check check = Check.requirement("loading", "It loads, with all that it declares", () -> {
            List<String> faults = load.get();
            CheckFailure.require(faults.isEmpty(), () -> String.join("; ", faults));
        });
        return new CheckReport(
                "plug-in", name, new CheckRunner(List.of(check), new ActivityMonitor()).run(timeout, cancelled));
    }

    private CheckReport solver(Spec spec, Optional<Spec> lineSearch) {
        ActivityMonitor monitor = new ActivityMonitor();
        MethodUnderTest method = new MethodUnderTest(catalog, spec, lineSearch, monitor);
        Optional<Spec> used = lineSearch.filter(given -> method.searchesLines());
        List<Check> checks = new ArrayList<>(List.of(
                creation(() -> used.isEmpty() && worksWithDefaults(Kind.SOLVER, spec), method::create)));
        checks.addAll(requirements(method));
        checks.addAll(new VectorChecks(method).all());
        checks.addAll(new MethodProperties(method).all());
        checks.addAll(new EndingProperties(method).all());
        return runChecks(Kind.SOLVER, spec + used.map(search -> " / " + search).orElse(""), checks, monitor);
    }

    private CheckReport lineSearch(Spec spec) {
        ActivityMonitor monitor = new ActivityMonitor();
        MethodUnderTest method = new MethodUnderTest(catalog, HOST, Optional.of(spec), monitor);
        Supplier<LineSearch> search = () -> catalog.lineSearch(spec, 1);
        List<Check> checks =
                new ArrayList<>(List.of(creation(() -> worksWithDefaults(Kind.LINE_SEARCH, spec), search::get)));
        checks.addAll(requirements(method));
        checks.addAll(new LineSearchChecks(search, monitor).all());
        return runChecks(Kind.LINE_SEARCH, spec.toString(), checks, monitor);
    }

    private CheckReport problem(Spec spec, OptionalLong size) {
        ActivityMonitor monitor = new ActivityMonitor();
        ProblemUnderTest subject = new ProblemUnderTest(catalog, spec, size, monitor);
        List<Check> checks = new ArrayList<>(List.of(creation(
                () -> size.isEmpty() && subject.declaresSizes() && worksWithDefaults(Kind.PROBLEM, spec),
                subject::standard)));
        checks.addAll(new ProblemChecks(subject, monitor).all());
        checks.addAll(new DerivativeChecks(subject).all());
        checks.addAll(new MinimumChecks(catalog, subject, monitor).all());
        return runChecks(Kind.PROBLEM, spec.toString(), checks, monitor);
    }

    private static List<Check> requirements(MethodUnderTest method) {
        // First, since only the very first run is sure to find the static fields untouched.
        List<Check> checks = new ArrayList<>(new StateChecks(method).all());
        checks.addAll(new ConductChecks(method).all());
        return checks;
    }

    /** Whether the subject should work on this machine with its declared defaults and no input from the user. */
    private boolean worksWithDefaults(Kind kind, Spec spec) {
        Entry entry = catalog.get(kind, spec.id());
        return spec.settings().isEmpty()
                && entry.parameters().stream().noneMatch(Parameter::isRequired)
                && entry.obstacle().isEmpty();
    }

    /** Values that the class rejects are the user's mistake, unless they are its own defaults. */
    private static Check creation(BooleanSupplier asDeclared, Runnable create) {
        return Check.requirement("creation", "It can be created", () -> {
            try {
                create.run();
            } catch (InputException e) {
                if (!(e instanceof BrokenExtensionException) && asDeclared.getAsBoolean()) {
                    throw CheckFailure.unmet("it rejects its own defaults: " + e.getMessage());
                }
                throw e;
            }
        });
    }

    private CheckReport runChecks(Kind kind, String subject, List<Check> checks, ActivityMonitor monitor) {
        List<Check> selected = checks.stream()
                .filter(check -> check == checks.getFirst() || chosen.test(check.id()))
                .toList();
        return new CheckReport(kind.noun(), subject, new CheckRunner(selected, monitor).run(timeout, cancelled));
    }
}
