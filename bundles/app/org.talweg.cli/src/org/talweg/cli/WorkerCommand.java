package org.talweg.cli;

import org.talweg.catalog.Catalog;
import org.talweg.plugins.Plugins;
import org.talweg.runner.Worker;
import picocli.CommandLine.Command;

@Command(name = "worker", hidden = true, description = "Carry out runs for another Talweg process. Not for scripts.")
final class WorkerCommand extends Subcommand {
    @Override
    public Integer call() {
        // The runner has reported their faults.
        Plugins.load();
        Worker.serve(Catalog.load());
        return Talweg.DONE;
    }
}
