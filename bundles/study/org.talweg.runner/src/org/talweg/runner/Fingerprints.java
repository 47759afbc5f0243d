package org.talweg.runner;

import java.io.IOException;
import java.net.URL;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Parameter;
import org.talweg.catalog.SolverSetup;
import org.talweg.catalog.Spec;
import org.talweg.core.Digest;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.InputFile;
import org.talweg.experiment.Plan;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.RunDescription;
import org.talweg.experiment.SolverCase;
import org.talweg.results.RunIdentity;

/**
 * Digests of what gives a run's numbers besides its description: the bundles behind a solver, line search or problem,
 * and the files of a user's program. They go by content, since a version's qualifier changes with every build, and a
 * version need not change with the code.
 */
final class Fingerprints {
    /** The content of the problems' files is in each run's key. This one keeps unlike shards from being merged. */
    private static final String PROBLEM_FILES = "problems' files";

    private static final String OWN_PREFIX = "org.talweg.";
    private static final int DIGITS = 32;

    /** A bundle that is replaced gets a new wiring, so each is read once in a process. */
    private static final Map<BundleWiring, String> CONTENTS = Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<String, String> bundles = new TreeMap<>();
    private final Map<String, String> entries = new TreeMap<>();
    private final Map<String, Set<InputFile>> entryFiles = new HashMap<>();

    Fingerprints() {}

    /** The fingerprints of everything that the plan uses. */
    Fingerprints(Catalog catalog, Plan plan) {
        Map<Entry, Set<InputFile>> files = new HashMap<>();
        Set<String> problemFiles = new TreeSet<>();
        for (SolverCase solverCase : plan.solvers()) {
            SolverSetup setup =
                    solverCase.setUp(catalog, plan.problems().getFirst().n());
            collect(setup.entry(), setup.spec(), files);
            setup.lineSearch().ifPresent(search -> collect(catalog.get(Kind.LINE_SEARCH, search.id()), search, files));
        }
        for (ProblemCase problem : plan.problems()) {
            files.computeIfAbsent(catalog.get(Kind.PROBLEM, problem.spec().id()), entry -> new HashSet<>());
            if (!problem.identity().equals(problem.spec())) {
                problemFiles.add(problem.identity().toString());
            }
        }
        files.forEach((entry, own) -> {
            entry.programFiles().forEach(file -> own.add(InputFile.of(file)));
            if (!own.isEmpty()) {
                entryFiles.put(name(entry.kind(), entry.id()), own);
            }
            List<String> digests =
                    own.stream().map(InputFile::digest).distinct().sorted().toList();
            entries.put(
                    name(entry.kind(), entry.id()),
                    digest(List.of(ofBundle(entry.bundle()), entry.formula(), digest(digests))));
        });
        entries.put(PROBLEM_FILES, digest(problemFiles));
    }

    /** The fingerprints, by a name such as {@code solver bfgs}. */
    Map<String, String> entries() {
        return entries;
    }

    /** The fingerprints of the contributing bundles, by symbolic name. */
    Map<String, String> bundles() {
        return bundles;
    }

    /** The first of a run's parts whose fingerprint was another, or was not recorded. */
    Optional<String> changed(RunIdentity run, Map<String, String> earlier) {
        return partsOf(run)
                .filter(name -> entries.containsKey(name) && !entries.get(name).equals(earlier.get(name)))
                .findFirst();
    }

    /** A file of the run's programs or methods that is no longer as it was digested. */
    Optional<InputFile> editedFile(RunIdentity run) {
        if (entryFiles.isEmpty()) {
            return Optional.empty();
        }
        return partsOf(run)
                .flatMap(name -> entryFiles.getOrDefault(name, Set.of()).stream())
                .filter(Fingerprints::isEdited)
                .findFirst();
    }

    private static boolean isEdited(InputFile file) {
        try {
            return !InputFile.of(file.path()).equals(file);
        } catch (InputException e) {
            return true;
        }
    }

    /** The names of the run's solver, line search and problem. */
    private static Stream<String> partsOf(RunIdentity run) {
        RunDescription description = run.description()
                .value()
                .orElseThrow(() -> new IllegalArgumentException("a run's description cannot be read"));
        return Stream.of(
                        Optional.of(name(Kind.SOLVER, description.solver().id())),
                        description.lineSearch().map(search -> name(Kind.LINE_SEARCH, search.id())),
                        Optional.of(name(Kind.PROBLEM, description.problem().id())))
                .flatMap(Optional::stream);
    }

    /** The fingerprint of a bundle together with all that it is wired to, and the code for starts and noise. */
    String ofBundle(String symbolicName) {
        return bundles.computeIfAbsent(symbolicName, name -> {
            Set<Bundle> reached = new HashSet<>();
            Stream.of(Platform.getBundle(name), FrameworkUtil.getBundle(Plan.class))
                    .filter(Objects::nonNull)
                    .forEach(bundle -> reach(bundle, reached));
            return digest(reached.stream()
                    .map(bundle -> wiring(bundle)
                            .map(wiring -> CONTENTS.computeIfAbsent(wiring, absent -> content(bundle)))
                            .orElseGet(() -> content(bundle)))
                    .sorted()
                    .toList());
        });
    }

    /** A method's files are named by path in a run's description, so their content goes here. */
    private static void collect(Entry entry, Spec spec, Map<Entry, Set<InputFile>> files) {
        Set<InputFile> own = files.computeIfAbsent(entry, absent -> new HashSet<>());
        spec.settings()
                .forEach((name, value) -> entry.findParameter(name)
                        .filter(parameter -> parameter.type() == Parameter.Type.FILE)
                        .ifPresent(parameter -> own.add(InputFile.of(FileAccess.path(value)))));
    }

    private static void reach(Bundle bundle, Set<Bundle> reached) {
        if (reached.add(bundle) && !isLibrary(bundle)) {
            // Not the framework, whose wires differ with the JDK.
            providers(bundle)
                    .filter(provider -> provider.getBundleId() != 0)
                    .forEach(provider -> reach(provider, reached));
        }
    }

    private static Stream<Bundle> providers(Bundle bundle) {
        return wiring(bundle).stream()
                .flatMap(wiring -> Stream.of(BundleRevision.PACKAGE_NAMESPACE, BundleRevision.BUNDLE_NAMESPACE)
                        .flatMap(namespace -> wiring.getRequiredWires(namespace).stream()))
                .map(wire -> wire.getProvider().getBundle());
    }

    /** A bundle that does not depend on Talweg. Its version stands for its content. */
    private static boolean isLibrary(Bundle bundle) {
        return Stream.concat(Stream.of(bundle), providers(bundle))
                .noneMatch(one -> one.getSymbolicName().startsWith(OWN_PREFIX));
    }

    private static String content(Bundle bundle) {
        if (isLibrary(bundle)) {
            return bundle.getSymbolicName() + " " + bundle.getVersion();
        }
        Version version = bundle.getVersion();
        Digest digest = new Digest()
                .add(bundle.getSymbolicName() + " "
                        + new Version(version.getMajor(), version.getMinor(), version.getMicro()));
        List<String> names = wiring(bundle).stream()
                .flatMap(wiring -> wiring
                        .listResources("/", "*", BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE)
                        .stream())
                .filter(name -> !name.endsWith("/") && !name.startsWith("META-INF/"))
                .sorted()
                .toList();
        try {
            for (String name : names) {
                URL entry = bundle.getEntry(name);
                URL resource = entry == null ? bundle.getResource(name) : entry;
                if (resource != null) {
                    digest.add(name).add(resource.openStream());
                }
            }
        } catch (IOException e) {
            throw new InputException("cannot read the bundle " + bundle.getSymbolicName() + ": " + e.getMessage(), e);
        }
        return digest.finish();
    }

    private static Optional<BundleWiring> wiring(Bundle bundle) {
        return Optional.ofNullable(bundle.adapt(BundleWiring.class));
    }

    private static String name(Kind kind, String id) {
        return kind.noun() + " " + id;
    }

    private static String digest(Collection<String> texts) {
        return new Digest().add(String.join("\n", texts)).finish().substring(0, DIGITS);
    }
}
