package org.groundline.ui.internal.views;

import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PlatformUI;
import org.groundline.ui.internal.Ids;

/** A layout that release 1.0 saved has no place for the newer views, and Eclipse would open them in a small corner. */
final class SavedLayout {
    /** How Eclipse stores an entry of Window > Show View. */
    private static final String SHOW_VIEW_TAG = "persp.viewSC:";

    private final EModelService model;
    private final EPartService parts;
    private final MPerspective perspective;

    private SavedLayout(EModelService model, EPartService parts, MPerspective perspective) {
        this.model = model;
        this.parts = parts;
        this.perspective = perspective;
    }

    /** Reserves their places in the perspective of a view, where they have none yet. Nothing is moved or opened. */
    static void complete(IWorkbenchPartSite site) {
        MPart part = site.getService(MPart.class);
        EModelService model = site.getService(EModelService.class);
        EPartService parts = site.getService(EPartService.class);
        MPlaceholder opened = part == null ? null : part.getCurSharedRef();
        if (opened == null || model == null || parts == null) {
            return;
        }
        MPerspective perspective = model.getPerspectiveFor(opened);
        if (perspective != null) {
            var layout = new SavedLayout(model, parts, perspective);
            Ids.BESIDE_WAVEFORMS.forEach(view -> layout.reserve(view, Ids.WAVEFORMS));
            layout.reserve(Ids.REVIEW, Ids.OFFSET);
        }
    }

    private void reserve(String view, String beside) {
        MUIElement neighbour = model.find(beside, perspective);
        if (neighbour != null
                && model.find(view, perspective) == null
                && PlatformUI.getWorkbench().getViewRegistry().find(view) != null) {
            MPlaceholder place = parts.createSharedPart(view);
            place.setToBeRendered(false);
            place.setCloseable(true);
            neighbour.getParent().getChildren().add(place);
            if (!perspective.getTags().contains(SHOW_VIEW_TAG + view)) {
                perspective.getTags().add(SHOW_VIEW_TAG + view);
            }
        }
    }
}
