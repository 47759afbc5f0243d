package org.talweg.ui.compare.results;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.talweg.ui.common.services.RunSelection;

/** Executes the command that shows the workbench's selected runs in the Explore perspective. */
final class ExploreCommand {
    private static final String ID = "org.talweg.ui.exploreRuns";

    private ExploreCommand() {}

    /** For a view that has the {@link RunSelection} as its selection provider. */
    static void execute(IWorkbenchPartSite site) {
        // The workbench's selection is that of the active part.
        site.getPage().activate(site.getPart());
        try {
            site.getService(IHandlerService.class).executeCommand(ID, null);
        } catch (CommandException e) {
            throw new IllegalStateException(e);
        }
    }
}
