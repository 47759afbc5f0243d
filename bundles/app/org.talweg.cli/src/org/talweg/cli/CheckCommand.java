package org.talweg.cli;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Spec;
import org.talweg.checker.CheckReport;
import org.talweg.checker.CheckResult;
import org.talweg.checker.Checker;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.plugins.Plugin;
import org.talweg.plugins.PluginJar;
import org.talweg.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Look for faults in a plug-in, solver, line search or problem.")
final class CheckCommand extends CatalogCommand {
    private static final double LONGEST_TIMEOUT = 1e6;

    @Parameters(
            paramLabel = "JAR|SPEC",
            description = "A plug-in, which need not be installed; or an id with any parameters, in one argument.")
    String subject = "";

    @Option(names = "--line-search", paramLabel = "SPEC", description = "Check solvers under this line search.")
    @Nullable
    String lineSearch;

    @Option(names = "--n", paramLabel = "N", description = "Check problems at this size only.")
    @Nullable
    Long size;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long code may go without evaluating or returning before it counts as hung. Default: 20.")
    @Nullable
    Double timeout;

    @Option(names = "--json", description = "Print one JSON object for each check.")
    boolean json;

    private boolean faulty;

    @Override
    public Integer call() {
        Duration hangTimeout = hangTimeout();
        Catalog catalog = loadCatalog();
        if (isPath() || isProject(catalog)) {
            checkPlugin(FileAccess.path(subject), catalog, hangTimeout);
        } else {
            Spec spec = Spec.parse(subject);
            for (Entry entry : catalog.named(spec.id())) {
                print(check(new Checker(catalog, hangTimeout, () -> false), entry.kind(), spec));
            }
        }
        return faulty ? Talweg.FAULTY : Talweg.DONE;
    }

    /** An id has no slash, though the value of a parameter may. */
    private boolean isPath() {
        return subject.matches("(?is)[^=]*(/[^=]*|\\.jar)|[^\\s=]*/.*");
    }

    /** A project's folder is often named as its solver is, and then the solver is meant if it is installed. */
    private boolean isProject(Catalog catalog) {
        return new File(subject).isDirectory()
                && Arrays.stream(Kind.values())
                        .noneMatch(kind -> catalog.find(kind, subject).isPresent());
    }

    private Duration hangTimeout() {
        return given(timeout)
                .map(seconds -> {
                    if (!(seconds > 0 && seconds <= LONGEST_TIMEOUT)) {
                        throw new InputException(
                                "--timeout must be above 0 and at most 1e6, not " + Numbers.exact(seconds));
                    }
                    return Duration.ofMillis((long) Math.ceil(1000 * seconds));
                })
                .orElse(Checker.DEFAULT_TIMEOUT);
    }

    private void checkPlugin(Path jar, Catalog before, Duration hangTimeout) {
        // A file that is no bundle is bad input, and no fault.
        String id = PluginJar.read(jar).id();
        List<Entry> entries = new CopyOnWriteArrayList<>();
        print(new Checker(before, hangTimeout, () -> false).loading(id, () -> {
            Plugin plugin = Plugins.tryOut(jar);
            entries.addAll(plugin.entries());
            return plugin.faults();
        }));
        if (entries.isEmpty() && !faulty) {
            warn(jar + " declares no solver, line search or problem");
        }
        Checker checker = new Checker(Catalog.load(), hangTimeout, () -> false);
        for (Entry entry : entries) {
            boolean plain =
                    entry.kind() == Kind.SOLVER ? lineSearch == null : entry.kind() != Kind.PROBLEM || size == null;
            print(plain ? checker.check(entry) : check(checker, entry.kind(), new Spec(entry.id(), Map.of())));
        }
    }

    private CheckReport check(Checker checker, Kind kind, Spec spec) {
        return checker.check(
                kind,
                spec,
                given(lineSearch).map(text -> from("--line-search", () -> Spec.parse(text))),
                given(size).map(OptionalLong::of).orElse(OptionalLong.empty()));
    }

    private void print(CheckReport report) {
        faulty |= !report.faults().isEmpty();
        if (json) {
            report.all().forEach(result -> JsonLines.print(out(), asJson(report, result)));
            return;
        }
        out().println(report.summary());
        report.sections().forEach((heading, results) -> {
            out().println("  " + heading);
            for (CheckResult result : results) {
                out().printf("    %-7s %s [%s]%n", result.status().label(), result.statement(), result.check());
                PlainText.paragraph(out(), " ".repeat(14), result.message());
            }
        });
        out().println();
    }

    private static Map<String, Object> asJson(CheckReport report, CheckResult result) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("kind", report.kind());
        object.put("subject", report.subject());
        object.put("check", result.check());
        object.put("required", result.required());
        object.put("statement", result.statement());
        object.put("result", result.status().label());
        object.put("message", result.message());
        return object;
    }
}
