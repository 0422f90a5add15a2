package org.groundline.plot.internal.paint;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groundline.plot.internal.layout.Arrangement;
import org.groundline.plot.internal.layout.Box;
import org.groundline.plot.internal.layout.Outline;
import org.groundline.plot.internal.layout.Scale;
import org.groundline.plot.internal.layout.Scene;
import org.groundline.plot.internal.layout.Straightening;
import org.groundline.plot.internal.model.Curve;
import org.groundline.plot.internal.model.Figure;
import org.groundline.plot.internal.model.Ink;
import org.groundline.plot.internal.model.Points;

/** Paints a whole figure, curves included, for print. */
public final class FigurePainter {
    private FigurePainter() {}

    /** @param detail the columns of an envelope to each pixel: more than one, for a figure that bears enlarging */
    public static void paint(Figure figure, Pen pen, Box box, int detail) {
        pen.shade(box, Ink.GROUND, Pen.OPAQUE);
        List<Scene> scenes = Arrangement.of(figure, pen, box);
        new FramePainter(pen, box.right()).paint(scenes);
        for (Scene scene : scenes) {
            pen.within(scene.area(), () -> {
                var painter = new AreaPainter(scene, pen);
                painter.paintUnder();
                scene.plot().items(Curve.class).forEach(curve -> paintCurve(scene, curve, pen, detail));
                painter.paintOver(Optional.empty());
            });
        }
    }

    private static void paintCurve(Scene scene, Curve curve, Pen pen, int detail) {
        Scale x = scene.x();
        Outline all = detail == 1
                ? scene.outline(curve.points())
                : Outline.of(
                        curve.points(),
                        new Scale(x.axis(), x.span(), x.pixels() * detail, false),
                        scene.plot().y());
        boolean dots = curve.style() == Curve.Style.DOTS || all.x().length == 1;
        Outline outline = dots ? all : Straightening.of(all, x, scene.y());
        double[] xs = x.exactPixels(outline.x());
        double[] ys = scene.y().exactPixels(outline.y());
        if (dots) {
            IntStream.range(0, xs.length).forEach(i -> pen.dot(xs[i], ys[i], 2.5, curve.ink()));
        } else {
            double width =
                    curve.style() == Curve.Style.BOLD ? 1.8 : curve.points() instanceof Points.Listed ? 1.2 : 0.9;
            pen.polyline(xs, ys, curve.ink(), width, curve.style() == Curve.Style.DASHED);
        }
    }
}
