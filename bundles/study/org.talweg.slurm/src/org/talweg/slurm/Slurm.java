package org.talweg.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talweg.core.InputException;

/** Slurm's commands, and what their answers mean. Accounting is not used, since a site need not have it. */
final class Slurm {
    /** What became of a call of sbatch. */
    enum Verdict {
        ACCEPTED,
        /** A smaller array, or the same one later, may be accepted. */
        OVER_LIMIT,
        UNREACHABLE,
        /** The answer was lost, so the job may be in the queue. */
        UNCERTAIN,
        REFUSED
    }

    /** The answer of sbatch: the job's id and cluster if it was accepted, and whatever else it said. */
    record Answer(Verdict verdict, String job, String cluster, String message) {}

    /** The queue could not be read or changed, which may pass. */
    static final class Outage extends InputException {
        private static final long serialVersionUID = 1L;

        Outage(String message) {
            super(message);
        }
    }

    private static final int STANDARD_MAX_ARRAY_SIZE = 1001;
    private static final int MOST_IDS_IN_A_COMMAND = 1000;

    /** Begins each job's record, since the path at its end may hold line breaks. */
    private static final String MARK = "<talweg>";

    private static final Pattern RECORD =
            Pattern.compile("(\\d+)\\|(\\d+|N/A)\\|([^|]+)\\|([^|]+)\\|([^|]*)\\|(.*)", Pattern.DOTALL);
    private static final Pattern JOB = Pattern.compile("^(\\d+)(?:;(\\S+))?\\s*$", Pattern.MULTILINE);
    private static final Pattern LIMIT = Pattern.compile(
            "(Max|Grp)Submit|Invalid job array specification|temporarily (unavailable|unable)|queue full");
    private static final Pattern LOST_ANSWER =
            Pattern.compile("(?i)timed out|zero bytes|(send|receive) failure|unexpected message");

    /** These would hide jobs from squeue and scancel, undo our options, or describe an allocation that we are in. */
    private static final Pattern UNWANTED_VARIABLE = Pattern.compile(
            "(SQUEUE|SCANCEL|SLURM_ARRAY|SLURM_MEM_PER|SLURM_CPUS)_.*|SBATCH_(ARRAY_INX|ERROR|OUTPUT|WAIT)");

    private final Host host;

    Slurm(Host host) {
        this.host = host;
    }

    /** Throws if there is no sbatch. The controller is not asked. */
    void requireInstalled() {
        host.run(List.of("sbatch", "--version"), environment());
    }

    /** The variables by which the user steers sbatch now. */
    Map<String, String> sbatchVariables() {
        Map<String, String> variables = environment();
        variables.keySet().removeIf(name -> !name.startsWith("SBATCH_"));
        return variables;
    }

    /** The most tasks in an array: 0 if there are no arrays, and Slurm's default if the site does not tell. */
    int largestArray() {
        String configuration;
        try {
            configuration = ask(List.of("scontrol", "show", "config"));
        } catch (InputException e) {
            return STANDARD_MAX_ARRAY_SIZE;
        }
        int size = setting(configuration, "MaxArraySize").orElse(STANDARD_MAX_ARRAY_SIZE);
        return Math.min(size, setting(configuration, "max_array_tasks").orElse(size));
    }

    Answer submit(List<String> options, Path script, Map<String, String> sbatchVariables) {
        List<String> words = new ArrayList<>(List.of("sbatch", "--parsable"));
        words.addAll(options);
        words.add(script.toString());
        Map<String, String> environment = environment();
        environment.keySet().removeIf(name -> name.startsWith("SBATCH_"));
        environment.putAll(sbatchVariables);
        Host.Reply reply = host.run(words, environment);
        Matcher job = JOB.matcher(reply.output());
        if (reply.status() == 0 && job.find()) {
            String cluster = job.group(2);
            return new Answer(
                    Verdict.ACCEPTED,
                    String.valueOf(job.group(1)),
                    cluster == null ? "" : cluster,
                    reply.errors().strip());
        }
        String message = (reply.errors() + reply.output()).strip();
        return new Answer(verdictOn(message, reply.status()), "", "", message);
    }

    /** The user's jobs, with those that have ended lately. One call for all, since unknown ids make squeue fail. */
    List<QueueEntry> queue(String cluster) {
        String text = ask(command(
                "squeue",
                cluster,
                List.of(
                        "--me",
                        "--all",
                        "--array",
                        "--noheader",
                        "--states=all",
                        "--format=" + MARK + "%F|%K|%i|%T|%r|%o")));
        List<QueueEntry> entries = new ArrayList<>();
        for (String record : text.split(MARK)) {
            Matcher fields = RECORD.matcher(record);
            if (fields.matches()) {
                IntFunction<String> field =
                        group -> String.valueOf(fields.group(group)).strip();
                int index = "N/A".equals(field.apply(2)) ? 0 : Integer.parseInt(field.apply(2));
                entries.add(new QueueEntry(
                        field.apply(1),
                        index,
                        field.apply(3),
                        field.apply(4),
                        field.apply(5),
                        field.apply(6),
                        cluster));
            }
        }
        return entries;
    }

    /** Cancels jobs, whole arrays or single indices of them. */
    void cancel(String cluster, List<String> ids) {
        for (int from = 0; from < ids.size(); from += MOST_IDS_IN_A_COMMAND) {
            List<String> words = new ArrayList<>(List.of("--quiet"));
            words.addAll(ids.subList(from, Math.min(from + MOST_IDS_IN_A_COMMAND, ids.size())));
            ask(command("scancel", cluster, words));
        }
    }

    private static Verdict verdictOn(String message, int status) {
        // Above 128 a signal has ended sbatch, as Ctrl+C does.
        if (status > 128 || LOST_ANSWER.matcher(message).find()) {
            return Verdict.UNCERTAIN;
        }
        if (LIMIT.matcher(message).find()) {
            return Verdict.OVER_LIMIT;
        }
        return message.contains("Unable to contact") ? Verdict.UNREACHABLE : Verdict.REFUSED;
    }

    private static List<String> command(String name, String cluster, List<String> arguments) {
        List<String> words = new ArrayList<>(List.of(name));
        if (!cluster.isEmpty()) {
            words.add("--clusters=" + cluster);
        }
        words.addAll(arguments);
        return words;
    }

    private String ask(List<String> words) {
        Host.Reply reply = host.run(words, environment());
        // An empty list that comes with a complaint would pass for the loss of every job.
        if (reply.status() != 0 || reply.output().isBlank() && reply.errors().contains("Unable to contact")) {
            throw new Outage(words.getFirst() + " failed: " + reply.errors().strip());
        }
        return reply.output();
    }

    private Map<String, String> environment() {
        Map<String, String> variables = new HashMap<>(host.environment());
        variables.keySet().removeIf(UNWANTED_VARIABLE.asMatchPredicate());
        return variables;
    }

    private static OptionalInt setting(String configuration, String name) {
        Matcher value =
                Pattern.compile("(?i)\\b" + name + "\\s*=\\s*(\\d{1,8})\\b").matcher(configuration);
        return value.find() ? OptionalInt.of(Integer.parseInt(value.group(1))) : OptionalInt.empty();
    }
}
