package org.groundline.ui.correction.internal;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.groundline.processing.Quantity;
import org.groundline.ui.internal.commands.SessionHandler;
import org.groundline.ui.internal.session.Session;

/** A command that is enabled while the current channel has been read and holds acceleration. */
public abstract class ChannelHandler extends SessionHandler {
    protected ChannelHandler() {
        super(ChannelHandler::canCorrect);
    }

    /** Whether there is a channel that steps can work on. */
    public static boolean canCorrect(Session session) {
        return session.state()
                .filter(state -> state.channel().quantity() == Quantity.ACCELERATION)
                .isPresent();
    }

    protected abstract void run(Session current, IWorkbenchPage page) throws PartInitException;

    @Override
    @NonNullByDefault({})
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        try {
            if (canCorrect(session)) {
                run(session, HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage());
            }
            return null;
        } catch (PartInitException failure) {
            throw new ExecutionException(failure.getMessage(), failure);
        }
    }
}
