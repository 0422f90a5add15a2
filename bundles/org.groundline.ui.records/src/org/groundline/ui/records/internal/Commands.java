package org.groundline.ui.records.internal;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Runs a command as its menu entry would. */
public final class Commands {
    private Commands() {}

    public static void run(String id) {
        try {
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException fault) {
            ILog.of(Commands.class).error("The command " + id + " failed", fault);
        }
    }
}
