package org.talweg.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs solvers on the problems of a table of SciPy's counts, and prints how many they solve and at what cost. */
public final class EvaluationsBenchmark {
    private static final int BUDGET = 5000;
    /** The baseline's columns for SciPy's methods follow the problem and its size. */
    private static final int FIRST_PEER = 2;

    private static final List<String> SOLVERS = List.of(
            "auto",
            "lbfgs memory=10",
            "cg-hz",
            "bfgs",
            "cg-dk",
            "cg-limited-memory",
            "barzilai-borwein",
            "newton-cg",
            "trust-steihaug",
            "trust-sr1");

    private EvaluationsBenchmark() {}

    /** Takes the start script, the folder of SIF files, the baseline, and any solvers in place of the usual ones. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[1]);
        List<String> solvers = arguments.length > 3 ? List.of(arguments).subList(3, arguments.length) : SOLVERS;
        List<String[]> table = rows(Path.of(arguments[2]));
        List<String> peers = List.of(table.getFirst()).subList(FIRST_PEER, table.getFirst().length);
        List<String[]> problems = table.subList(1, table.size());

        Map<String, String> settings = settings(folder);
        Map<String, Map<String, Long>> costs = new HashMap<>();
        // --set applies to every file of a command.
        for (var group : problems.stream()
                .collect(Collectors.groupingBy(row -> settings.getOrDefault(row[0], "")))
                .entrySet()) {
            List<JsonObject> runs = solve(arguments[0], folder, group.getValue(), group.getKey(), solvers);
            for (int i = 0; i < runs.size(); i++) {
                note(runs.get(i), group.getValue().get(i / solvers.size()), costs);
            }
        }

        System.out.println("| Solver | Solved of " + problems.size() + " | Against " + String.join(" | Against ", peers)
                + " |\n|---|---|" + "---|".repeat(peers.size()));
        for (int p = 0; p < peers.size(); p++) {
            int column = FIRST_PEER + p;
            long solved =
                    problems.stream().filter(row -> !row[column].isEmpty()).count();
            System.out.println("| SciPy's " + peers.get(p) + " | " + solved + " |" + " |".repeat(peers.size()));
        }
        for (String solver : solvers) {
            Map<String, Long> solved = costs.getOrDefault(solver, Map.of());
            System.out.println(IntStream.range(0, peers.size())
                    .mapToObj(p -> ratio(solved, problems, FIRST_PEER + p))
                    .collect(Collectors.joining(" | ", "| `" + solver + "` | " + solved.size() + " | ", " |")));
        }
    }

    private static List<String[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().split(",", -1))
                .toList();
    }

    /** The parameters, such as N=10;M=20, of the problems that the folder's reference.csv does not run by default. */
    private static Map<String, String> settings(Path folder) throws IOException {
        Path file = folder.resolve("reference.csv");
        return Files.exists(file)
                ? rows(file).stream().collect(Collectors.toMap(row -> row[0], row -> row[1], (first, later) -> first))
                : Map.of();
    }

    /** One run for each problem and solver, in that order. */
    private static List<JsonObject> solve(
            String talweg, Path folder, List<String[]> problems, String settings, List<String> solvers)
            throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(talweg, "solve", "--json", "--gtol=1e-6", "--max-evaluations=" + BUDGET));
        problems.forEach(row -> command.add("--sif=" + folder.resolve(row[0] + ".SIF")));
        solvers.forEach(solver -> command.add("--solver=" + solver));
        for (String setting : settings.isEmpty() ? new String[0] : settings.split(";")) {
            command.add("--set=" + setting);
        }
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader output = process.inputReader()) {
            List<JsonObject> runs = output.lines()
                    .map(line -> JsonParser.parseString(line).getAsJsonObject())
                    .toList();
            if (process.waitFor() > 1 || runs.size() != problems.size() * solvers.size()) {
                throw new IOException("talweg solve ended with status " + process.exitValue());
            }
            return runs;
        }
    }

    /** Keeps the cost of a run that succeeded. A Hessian-vector product costs as much as an evaluation. */
    private static void note(JsonObject run, String[] problem, Map<String, Map<String, Long>> costs) {
        if (run.get("n").getAsInt() != Integer.parseInt(problem[1])) {
            throw new IllegalArgumentException(
                    problem[0] + " has n = " + run.get("n") + ", but the baseline is for n = " + problem[1]);
        }
        long cost =
                run.get("evaluations").getAsLong() + run.get("hessian_products").getAsLong();
        if ("small gradient".equals(run.get("reason").getAsString()) && cost <= BUDGET) {
            costs.computeIfAbsent(run.get("solver").getAsString(), solver -> new HashMap<>())
                    .put(problem[0], cost);
        }
    }

    /** The geometric mean of our cost over the peer's, where both succeed. */
    private static String ratio(Map<String, Long> solved, List<String[]> problems, int column) {
        double meanLog = problems.stream()
                .filter(row -> solved.containsKey(row[0]) && !row[column].isEmpty())
                .mapToDouble(row -> StrictMath.log(solved.get(row[0]) / Double.parseDouble(row[column])))
                .average()
                .orElse(Double.NaN);
        return String.format(Locale.ROOT, "%.3f", StrictMath.exp(meanLog));
    }
}
