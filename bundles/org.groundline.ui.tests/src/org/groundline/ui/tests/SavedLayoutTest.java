package org.groundline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.groundline.ui.internal.Ids;
import org.groundline.ui.tests.support.InWorkbench;
import org.groundline.ui.tests.support.Workbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Views that release 1.0 lacked open beside their kin, also in a layout that it saved. */
@InWorkbench
class SavedLayoutTest {
    private static final Map<String, String> NEIGHBOURS = Map.of(
            Ids.CORNERS, Ids.WAVEFORMS, Ids.MEASURES, Ids.WAVEFORMS, Ids.MAP, Ids.WAVEFORMS, Ids.REVIEW, Ids.OFFSET);

    @AfterEach
    void restoreTheLayout() {
        Workbench.page().resetPerspective();
    }

    /** Eclipse creates only the views that are in front, and Waveforms need not be among them. */
    @Test
    void whicheverViewIsCreatedFirstReservesTheirPlaces() {
        Workbench.page().resetPerspective();
        Workbench.show(Ids.RECORDS);
        Workbench.close(Ids.RECORDS);
        EModelService model = Workbench.page().getWorkbenchWindow().getService(EModelService.class);
        MPerspective layout =
                model.getActivePerspective(Workbench.page().getWorkbenchWindow().getService(MWindow.class));
        for (String view : NEIGHBOURS.keySet()) {
            MUIElement place = model.find(view, layout);
            place.getParent().getChildren().remove(place);
            layout.getTags().removeIf(tag -> tag.endsWith(view));
        }

        Workbench.show(Ids.RECORDS);

        NEIGHBOURS.forEach((view, neighbour) -> {
            assertTrue(List.of(Workbench.page().getShowViewShortcuts()).contains(view), view);
            assertNull(Workbench.page().findViewReference(view), view + " opened by itself");
            assertTrue(Workbench.page().isPartVisible(Workbench.show(view)), view);
            assertSame(
                    model.find(neighbour, layout).getParent(),
                    model.find(view, layout).getParent(),
                    view);
        });
    }
}
