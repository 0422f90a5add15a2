package org.groundline.workbench.internal;

import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.groundline.ui.internal.session.Change;
import org.groundline.ui.internal.session.Session;

/** The window's first size, its trim and its title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Point LARGEST_FIRST_SIZE = new Point(1920, 1080);

    private final Consumer<Set<Change>> titleKeeper = changes -> showTitle();

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        configurer.setInitialSize(
                new Point(Math.min(screen.width, LARGEST_FIRST_SIZE.x), Math.min(screen.height, LARGEST_FIRST_SIZE.y)));
        showTitle();
        Session.get().addListener(titleKeeper);
        configurer.setShowCoolBar(true);
        configurer.setShowStatusLine(true);
        configurer.setShowProgressIndicator(true);
    }

    @Override
    @NonNullByDefault({})
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    @Override
    public void postWindowClose() {
        Session.get().removeListener(titleKeeper);
    }

    private void showTitle() {
        Session session = Session.get();
        String project = session.file().map(file -> file.getFileName() + " – ").orElse("");
        getWindowConfigurer().setTitle((session.hasUnsavedWork() ? "*" : "") + project + "Groundline");
    }
}
