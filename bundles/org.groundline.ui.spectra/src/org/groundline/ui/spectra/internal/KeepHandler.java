package org.groundline.ui.spectra.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.groundline.ui.internal.Dialogs;
import org.groundline.ui.internal.session.Session;

/** Keeps the current correction under a name. */
public final class KeepHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        Session session = Session.get();
        if (session.current().isEmpty()) {
            Dialogs.error("Keep for Comparison", "Open a record first.");
        }
        new Comparisons(session).askAndKeep();
        return null;
    }
}
