package org.talweg.ui;

import java.nio.file.Path;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.talweg.ui.common.RecentFiles;
import org.talweg.ui.common.services.DocumentService;

/** The items of File > Open Recent. */
public final class RecentFilesMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return RecentFiles.list().stream().map(RecentFilesMenu::item).toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(Path file) {
        // In a menu, & marks a mnemonic and the last @ an accelerator.
        String text = (file.getFileName() + "  –  " + file.getParent()).replace("&", "&&");
        return new ActionContributionItem(new Action(text.contains("@") ? text + "@" : text) {
            @Override
            public void run() {
                IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
                window.getService(DocumentService.class).open(window.getActivePage(), file);
            }
        });
    }
}
