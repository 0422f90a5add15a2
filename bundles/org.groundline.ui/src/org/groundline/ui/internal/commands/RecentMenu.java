package org.groundline.ui.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.groundline.ui.internal.Actions;
import org.groundline.ui.internal.session.Session;
import org.groundline.ui.internal.storage.Opening;
import org.groundline.ui.internal.storage.RecentFiles;

/** The entries of the menu Open Recent. */
public final class RecentMenu extends CompoundContributionItem {
    @Override
    @NonNullByDefault({})
    protected IContributionItem[] getContributionItems() {
        List<Action> actions = new ArrayList<>();
        for (List<Path> paths : RecentFiles.list()) {
            // JFace takes what follows the last @ for an accelerator.
            actions.add(Actions.of(RecentFiles.label(paths, true) + "@", () -> Opening.open(Session.get(), paths)));
        }
        if (actions.isEmpty()) {
            actions.add(Actions.of("Nothing opened yet", () -> {}));
            actions.getFirst().setEnabled(false);
        }
        return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }
}
