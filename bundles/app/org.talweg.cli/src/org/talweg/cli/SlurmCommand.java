package org.talweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.talweg.catalog.Catalog;
import org.talweg.core.InputException;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.slurm.BatchStatus;
import org.talweg.slurm.ClusterTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "slurm",
        description = "Follow, collect or cancel the jobs of 'talweg run --slurm'.",
        subcommands = {
            SlurmCommand.Status.class,
            SlurmCommand.Collect.class,
            SlurmCommand.Cancel.class,
            SlurmCommand.Task.class
        })
final class SlurmCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new InputException("say what to do: talweg slurm status|collect|cancel FILE");
    }

    /** What a job script runs. The folder of SIF files is named only if the submitting command named it. */
    static List<String> taskCommand(Optional<Path> sifFolder) {
        String launcher = given(System.getProperty("talweg.launcher"))
                .orElseThrow(() -> new InputException("--slurm needs Talweg to be started by its script 'talweg'"));
        List<String> words = new ArrayList<>(List.of(launcher, "slurm", "task"));
        sifFolder.ifPresent(folder -> words.add("--sif-dir=" + folder.toAbsolutePath()));
        return words;
    }

    /** A command about the jobs of one results file. */
    abstract static class OnJobs extends Subcommand {
        @Parameters(paramLabel = "FILE", description = "The results file, or the experiment that it is beside.")
        Path file = Path.of("");

        final ClusterSession session() {
            boolean isExperiment = file.toString().toLowerCase(Locale.ROOT).endsWith(ExperimentFiles.EXTENSION);
            return new ClusterSession(isExperiment ? ExperimentFiles.resultsBeside(file) : file, this);
        }
    }

    @Command(name = "status", description = "Show how far the jobs are, and change nothing.")
    static final class Status extends OnJobs {
        @Option(names = "--json", description = "Print a JSON object.")
        boolean json;

        @Override
        public Integer call() {
            BatchStatus status = session().status();
            if (json) {
                Map<String, Object> object = new LinkedHashMap<>();
                object.put("runs", status.runs());
                object.put("done", status.done());
                object.put("tasks", status.tasks());
                object.put("finished", status.finished());
                object.put("running", status.running());
                object.put("waiting", status.waiting());
                object.put("unsubmitted", status.unsubmitted());
                object.put("lost", status.lost());
                object.put("resubmissions", status.resubmissions());
                object.put("reasons", status.reasons());
                object.put("jobs", status.jobs());
                JsonLines.print(out(), object);
            } else {
                out().println(status);
                out().println("Slurm's job ids: " + String.join(", ", status.jobs()));
                if (status.lost() + status.unsubmitted() > 0 || status.finished() == status.tasks()) {
                    out().println("'talweg slurm collect' submits what is due, and merges the results.");
                }
            }
            return Talweg.DONE;
        }
    }

    @Command(name = "collect", description = "Wait for the jobs, resubmit those that are lost, and merge the results.")
    static final class Collect extends OnJobs {
        @Option(names = "--detach", description = "Do what is due now, and do not wait.")
        boolean detach;

        @Override
        public Integer call() {
            return session().collect(detach);
        }
    }

    @Command(name = "cancel", description = "Cancel the jobs, and merge the runs that have ended.")
    static final class Cancel extends OnJobs {
        @Override
        public Integer call() {
            session().cancel();
            return Talweg.DONE;
        }
    }

    @Command(name = "task", hidden = true, description = "Carry out a task on its node. Not for scripts.")
    static final class Task extends CatalogCommand {
        @Parameters(index = "0", paramLabel = "FOLDER")
        Path folder = Path.of("");

        @Parameters(index = "1", paramLabel = "TASK")
        int task;

        @Override
        public Integer call() {
            ClusterTask work = new ClusterTask(folder, task);
            Catalog catalog = loadCatalog();
            Interruption.during(interrupted -> work.run(catalog, interrupted, err()::println));
            return Talweg.DONE;
        }
    }
}
