package org.groundline.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.groundline.ui.internal.Ids;
import org.groundline.ui.internal.session.Session;
import org.groundline.ui.internal.storage.Opening;
import org.groundline.ui.internal.work.Background;

/** Starts in the Strong Motion perspective and opens the files named on the command line. */
final class Advisor extends WorkbenchAdvisor {
    private final List<Path> files;

    Advisor(List<Path> files) {
        this.files = files;
    }

    @Override
    @NonNullByDefault({})
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Ids.PERSPECTIVE;
    }

    @Override
    public void postStartup() {
        if (!files.isEmpty()) {
            Background.onUiThread(() -> Opening.open(Session.get(), files));
        }
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }
}
