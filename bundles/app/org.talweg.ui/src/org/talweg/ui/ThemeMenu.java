package org.talweg.ui;

import java.util.Arrays;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.talweg.ui.common.theme.Theme;

/** The items of Window > Theme. */
public final class ThemeMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return Arrays.stream(Theme.values()).map(ThemeMenu::item).toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(Theme theme) {
        Action action = new Action(theme.label(), Action.AS_RADIO_BUTTON) {
            @Override
            public void run() {
                if (isChecked()) {
                    theme.choose();
                }
            }
        };
        action.setChecked(theme == Theme.chosen());
        return new ActionContributionItem(action);
    }
}
