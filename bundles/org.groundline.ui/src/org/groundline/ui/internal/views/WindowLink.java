package org.groundline.ui.internal.views;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.groundline.ui.internal.Ids;
import org.groundline.ui.internal.session.Session;
import org.groundline.ui.internal.storage.WorkKeeper;
import org.groundline.ui.internal.work.Background;

/** Switches Groundline's key bindings on in a window while that shows its perspective, and off at all other times. */
final class WindowLink extends PerspectiveAdapter {
    private final IContextService contexts;
    private Optional<IContextActivation> activation = Optional.empty();

    private WindowLink(IWorkbenchWindow window) {
        contexts = window.getService(IContextService.class);
    }

    static void attach(IWorkbenchWindow window, Session session) {
        WorkKeeper.start(session);
        Shell shell = window.getShell();
        if (shell.getData(Ids.CONTEXT) == null) {
            var link = new WindowLink(window);
            shell.setData(Ids.CONTEXT, link);
            window.addPerspectiveListener(link);
            Background.onUiThread(() -> {
                IWorkbenchPage page = window.getActivePage();
                link.perspectiveActivated(page, page == null ? null : page.getPerspective());
            });
        }
    }

    @Override
    public void perspectiveActivated(@Nullable IWorkbenchPage page, @Nullable IPerspectiveDescriptor perspective) {
        activation.ifPresent(contexts::deactivateContext);
        activation = perspective != null && Ids.PERSPECTIVE.equals(perspective.getId())
                ? Optional.of(contexts.activateContext(Ids.CONTEXT))
                : Optional.empty();
    }
}
