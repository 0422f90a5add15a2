package org.groundline.ui.internal.commands;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;
import org.groundline.ui.internal.Ids;
import org.groundline.ui.internal.session.Change;
import org.groundline.ui.internal.session.Session;

/** A command that is enabled while the session meets a condition. */
public abstract class SessionHandler extends AbstractHandler {
    protected final Session session = Session.get();

    private final Predicate<Session> condition;
    private final Consumer<Set<Change>> listener = changes -> follow();

    protected SessionHandler(Predicate<Session> condition) {
        this.condition = condition;
        session.addListener(listener);
        setBaseEnabled(condition.test(session));
    }

    @Override
    public final void dispose() {
        session.removeListener(listener);
    }

    private void follow() {
        // Staying as it was while the next channel is read keeps the toolbar from flickering.
        if (!session.isSwitching() && condition.test(session) != isEnabled()) {
            setBaseEnabled(!isEnabled());
            // The toolbar does not listen to handlers; unasked, it looks again only when the focus or selection moves.
            PlatformUI.getWorkbench().getService(IEvaluationService.class).requestEvaluation(Ids.CONTEXT);
        }
    }
}
