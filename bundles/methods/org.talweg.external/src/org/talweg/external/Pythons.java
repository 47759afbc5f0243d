package org.talweg.external;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.talweg.catalog.Availability;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.internal.SettingsFile;
import org.talweg.external.process.ChildProcess;
import org.talweg.external.process.Launch;
import org.talweg.external.process.Pool;

/** Finds a Python that has SciPy: the one in the user's settings, or else the first that can import it. */
public final class Pythons implements Availability {
    /** The name of the setting. */
    public static final String SETTING = "python";

    private static final List<String> NAMES = List.of("python3", "python");
    private static final List<String> USUAL_PLACES = List.of("/usr/bin/python3", "/usr/local/bin/python3");
    private static final String ADVICE =
            "Install SciPy (on Debian, python3-scipy), or name a Python that has it with 'talweg config python PATH'";
    /** With more threads, the order of BLAS's sums would depend on the machine's cores. */
    private static final Map<String, String> ONE_THREAD =
            Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1", "MKL_NUM_THREADS", "1");

    /** The Python that was found among each list of candidates. */
    private static final Map<List<Path>, Path> FOUND = new HashMap<>();

    /** Failures are cached only briefly, since the user may be installing SciPy. */
    private static final Map<List<Path>, Failure> FAILED = new HashMap<>();

    private static final Duration FAILURE_CACHED = Duration.ofSeconds(5);

    private record Failure(String reason, Instant at) {}

    @Override
    public Optional<String> obstacle() {
        try {
            withSciPy();
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /**
     * Makes that program the user's Python.
     *
     * @throws InputException if there is none
     */
    public static void remember(String program) {
        SettingsFile.set(
                SETTING,
                Optional.of(
                        Programs.tidied(Programs.executable(program, Path.of("").toAbsolutePath()))));
    }

    /**
     * The Python that SciPy's solvers use. The first call takes about a second.
     *
     * @throws InputException with the reason, if there is none
     */
    public static synchronized Path withSciPy() {
        List<Path> candidates = candidates();
        Failure recent = FAILED.get(candidates);
        if (recent != null && recent.at().plus(FAILURE_CACHED).isAfter(Instant.now())) {
            throw new InputException(recent.reason());
        }
        return FOUND.computeIfAbsent(candidates, Pythons::search);
    }

    static boolean isScript(String word) {
        return word.endsWith(".py");
    }

    /** The Python for a user's script: one with SciPy if there is one, or else the first that is found. */
    static Path forScripts() {
        try {
            return withSciPy();
        } catch (InputException e) {
            return candidates().stream().findFirst().orElseThrow(() -> e);
        }
    }

    /** The processes that run SciPy's solvers. They work in the adapter's folder, where there is nothing to import. */
    static Pool sciPy(Path python, double timeout) {
        Path folder = Adapter.folder();
        Launch command = Adapter.command(
                List.of(python.toString(), folder.resolve(Adapter.SCIPY_FILE).toString()), folder, ONE_THREAD);
        return new Pool(command, () -> ChildProcess.start(command, false, Math.max(timeout, TimeoutSetting.STANDARD)));
    }

    /** The first candidate that can import SciPy. Its process goes into the pool, to serve the first run. */
    private static Path search(List<Path> candidates) {
        List<String> reasons = new ArrayList<>();
        for (Path python : candidates) {
            Pool pool = sciPy(python, TimeoutSetting.seconds());
            try {
                if (Launch.isExecutable(python)) {
                    pool.give(pool.take(""));
                    return python;
                }
                reasons.add("there is no program " + python);
            } catch (InputException e) {
                reasons.add(String.valueOf(e.getMessage())
                        .replaceFirst("the program (reported )?", Matcher.quoteReplacement(python + ": ")));
            }
        }
        String reason = (SettingsFile.get(SETTING).isPresent()
                        ? "the Python in your settings cannot run SciPy"
                        : "no Python with SciPy was found")
                + (reasons.isEmpty() ? "" : " (" + String.join("; ", reasons) + ")") + ". " + ADVICE;
        FAILED.put(candidates, new Failure(reason, Instant.now()));
        throw new InputException(reason);
    }

    private static List<Path> candidates() {
        Optional<Path> named = SettingsFile.get(SETTING)
                .map(FileAccess::path)
                .map(path -> path.isAbsolute()
                        ? path
                        : Launch.onPath(path.toString()).stream()
                                .findFirst()
                                .orElse(SettingsFile.file().toAbsolutePath().resolveSibling(path)));
        if (named.isPresent()) {
            return List.of(named.get());
        }
        // One for each real folder. The file's own link is not followed, as it would lead out of a virtual environment.
        Set<Path> folders = new HashSet<>();
        return Stream.concat(
                        NAMES.stream().flatMap(name -> Launch.onPath(name).stream()),
                        USUAL_PLACES.stream().map(Path::of).filter(Launch::isExecutable))
                .filter(python -> folders.add(realFolder(python)))
                .toList();
    }

    private static Path realFolder(Path file) {
        try {
            return file.getParent().toRealPath();
        } catch (IOException e) {
            return file;
        }
    }
}
