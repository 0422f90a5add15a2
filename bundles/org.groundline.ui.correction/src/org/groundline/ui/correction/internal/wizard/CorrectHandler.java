package org.groundline.ui.correction.internal.wizard;

import org.eclipse.ui.IWorkbenchPage;
import org.groundline.ui.correction.internal.ChannelHandler;
import org.groundline.ui.internal.session.Session;

/** Opens the correction wizard on the current channel. */
public final class CorrectHandler extends ChannelHandler {
    @Override
    protected void run(Session session, IWorkbenchPage page) {
        CorrectionWizard.add(session);
    }
}
