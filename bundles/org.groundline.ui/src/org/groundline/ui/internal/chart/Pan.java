package org.groundline.ui.internal.chart;

import org.eclipse.swt.graphics.Point;

/** Drags the plots along x, and along y where that has been zoomed. */
final class Pan implements Gesture {
    private final PlotStack stack;
    private final Scene scene;
    private final Point start;

    Pan(PlotPanel panel, Point start) {
        this.stack = panel.stack();
        this.scene = panel.scene();
        this.start = start;
    }

    @Override
    public void move(int x, int y) {
        stack.zoom()
                .setX(scene.x()
                        .span()
                        .shifted(scene.x().positionAt(start.x) - scene.x().positionAt(x)));
        if (stack.zoom().y(scene.plot()).isPresent()) {
            stack.zoom()
                    .setY(
                            scene,
                            scene.y()
                                    .span()
                                    .shifted(scene.y().positionAt(start.y)
                                            - scene.y().positionAt(y)));
        }
        stack.arrange();
    }
}
