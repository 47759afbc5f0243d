package org.talweg.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.analysis.CsvExport;
import org.talweg.catalog.Catalog;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.run.Reason;
import org.talweg.reproduce.ClaimVerdict;
import org.talweg.reproduce.Paper;
import org.talweg.reproduce.Papers;
import org.talweg.reproduce.PublishedComparison;
import org.talweg.reproduce.Rerun;
import org.talweg.reproduce.RerunReport;
import org.talweg.reproduce.Rerunner;
import org.talweg.reproduce.Schedule;
import org.talweg.reproduce.VerdictPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reproduce", description = "Rerun a paper's experiments, and judge its claims.")
final class ReproduceCommand extends CatalogCommand {
    private static final String ALL = "all";

    @Parameters(paramLabel = "PAPER", description = "An id from 'talweg list papers', or all.")
    String id = "";

    @Option(names = "--full", description = "Run the largest sizes too.")
    boolean full;

    @Option(names = "--json", description = "Print one JSON object for each claim.")
    boolean json;

    @Option(names = "--markdown", paramLabel = "FILE", description = "Also write the verdicts as a page.")
    @Nullable
    Path markdown;

    @Option(names = "--csv", paramLabel = "FILE", description = "Also write the published and measured figures.")
    @Nullable
    Path csv;

    @Option(
            names = "--save-experiments",
            paramLabel = "DIR",
            description = "Run nothing, but save the experiments there, to be changed and run like any other.")
    @Nullable
    Path folder;

    @Mixin
    ThreadsOption threads = new ThreadsOption();

    @Override
    public Integer call() {
        int threadCount = threads.count();
        Catalog catalog = loadCatalog();
        Papers papers = loadPapers(catalog);
        List<Paper> chosen = ALL.equals(id) ? papers.all() : List.of(papers.get(id));
        Optional<Path> destination = given(folder);
        if (destination.isPresent()) {
            chosen.forEach(paper -> new Schedule(catalog, paper, full)
                    .saveExperiments(destination.get())
                    .forEach(out()::println));
            return Talweg.DONE;
        }
        given(markdown).ifPresent(ReproduceCommand::requireFolderOf);
        given(csv).ifPresent(ReproduceCommand::requireFolderOf);
        Rerunner rerunner = new Rerunner(catalog, threadCount, () -> false);
        List<RerunReport> reports = new ArrayList<>();
        for (Paper paper : chosen) {
            Schedule schedule = new Schedule(catalog, paper, full);
            err().println(paper.id() + ": " + Numbers.count(schedule.slots().size(), "run"));
            RerunReport report = rerunner.run(schedule, this::warnOfError).orElseThrow();
            reports.add(report);
            if (json) {
                report.verdicts().forEach(claimVerdict -> JsonLines.print(out(), asJson(paper, claimVerdict)));
            } else {
                ReportText.print(out(), report, chosen.size() == 1);
            }
        }
        given(markdown).ifPresent(file -> FileAccess.replace(file, VerdictPage.of(reports, command())));
        given(csv).ifPresent(file -> FileAccess.replace(file, figures(reports)));
        return Talweg.DONE;
    }

    /** Checked before the runs, which may take minutes. */
    private static void requireFolderOf(Path file) {
        Path parent = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file) || parent == null || !Files.isDirectory(parent)) {
            throw new InputException("cannot write " + file + ": it must be a file in a folder that exists");
        }
    }

    private void warnOfError(Rerun run) {
        if (run.outcome().reason() == Reason.ERROR || run.outcome().reason() == Reason.REFUSED) {
            warn(run.solver() + " on " + run.place() + ": " + run.outcome().message());
        }
    }

    private String command() {
        return "talweg reproduce " + id + (full ? " --full" : "") + (sifFolder == null ? "" : " --sif-dir DIR")
                + " --markdown FILE";
    }

    private static Map<String, Object> asJson(Paper paper, ClaimVerdict claimVerdict) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("paper", paper.id());
        object.put("claim", claimVerdict.claim().statement());
        object.put("verdict", claimVerdict.verdict().label());
        object.put("evidence", claimVerdict.evidence());
        object.put("rule", String.join(" ", claimVerdict.claim().rule().statements()));
        object.put("doubts", claimVerdict.caveat());
        return object;
    }

    private static String figures(List<RerunReport> reports) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(behind(
                "paper",
                PublishedComparison.HEADINGS.stream()
                        .map(name -> name.replace(' ', '_'))
                        .toList()));
        reports.forEach(report -> report.comparisons()
                .forEach(row -> rows.add(behind(report.paper().id(), row.cells()))));
        return CsvExport.ofCells(rows);
    }

    private static List<String> behind(String first, List<String> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }
}
