package org.groundline.ui.spectra.internal;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.groundline.ui.internal.commands.SessionHandler;

/** Keeps the current correction under a name. */
public final class KeepHandler extends SessionHandler {
    public KeepHandler() {
        super(open -> open.current().isPresent());
    }

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        new Comparisons(session).askAndKeep();
        return null;
    }
}
