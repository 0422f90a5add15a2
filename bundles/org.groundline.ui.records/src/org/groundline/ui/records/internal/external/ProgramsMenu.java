package org.groundline.ui.records.internal.external;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.groundline.ui.internal.Actions;
import org.groundline.ui.internal.session.Session;

/** The entries of the menus "Open With". */
public final class ProgramsMenu extends CompoundContributionItem {
    @Override
    @NonNullByDefault({})
    protected IContributionItem[] getContributionItems() {
        Session session = Session.get();
        List<IContributionItem> items = new ArrayList<>();
        for (ExternalProgram program : Programs.readable()) {
            // The last @ of an action's text starts its shortcut.
            String label = LegacyActionTools.escapeMnemonics(program.name())
                    + (program.name().contains("@") ? "@" : "");
            Action action = Actions.of(label, () -> OpenWith.open(session, program));
            action.setEnabled(session.current().isPresent());
            items.add(new ActionContributionItem(action));
        }
        if (!items.isEmpty()) {
            items.add(new Separator());
        }
        items.add(new ActionContributionItem(Actions.of("&Set Up Programs…", OpenWith::configure)));
        return items.toArray(IContributionItem[]::new);
    }
}
