package org.groundline.ui.internal.chart;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;

/** A graphics context with the few strokes that plots are made of. */
final class Pen {
    private static final int MOST_WIDTHS = 4000;
    /** Measuring text costs as much as drawing it, and the same labels come again in every frame. */
    private static final Map<String, Integer> WIDTHS = new HashMap<>();

    private final GC gc;
    private final Palette palette;

    Pen(GC gc, Palette palette) {
        this.gc = gc;
        this.palette = palette;
        gc.setFont(Palette.font(false));
        gc.setLineWidth(1);
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    Palette palette() {
        return palette;
    }

    int lineHeight() {
        return WIDTHS.computeIfAbsent("\n", key -> gc.stringExtent("Ág").y);
    }

    int width(String text) {
        if (WIDTHS.size() > MOST_WIDTHS) {
            WIDTHS.clear();
        }
        return WIDTHS.computeIfAbsent(" " + text, key -> gc.stringExtent(text).x);
    }

    int boldWidth(String text) {
        gc.setFont(Palette.font(true));
        int width = gc.stringExtent(text).x;
        gc.setFont(Palette.font(false));
        return width;
    }

    /** A text cut to a width, with an ellipsis. */
    String fitted(String text, int room) {
        String cut = text;
        for (int length = text.length() - 1; length > 0 && width(cut) > room; length -= 2) {
            cut = text.substring(0, length) + "…";
        }
        return cut;
    }

    void text(String text, int x, int y, Color color) {
        gc.setForeground(color);
        gc.drawString(text, x, y, true);
    }

    void boldText(String text, int x, int y) {
        gc.setFont(Palette.font(true));
        text(text, x, y, palette.text());
        gc.setFont(Palette.font(false));
    }

    /** Text on a patch of the ground, legible over any curve. */
    void label(String text, int x, int y, Color color) {
        shade(x - 2, y, width(text) + 4, lineHeight(), palette.ground(), 190);
        text(text, x, y, color);
    }

    /** Text that reads upward, centred on a height. */
    void upwardText(String text, int x, int middle) {
        var before = new Transform(gc.getDevice());
        var turned = new Transform(gc.getDevice());
        gc.getTransform(before);
        gc.getTransform(turned);
        turned.translate(x, middle + width(text) / 2);
        turned.rotate(-90);
        gc.setTransform(turned);
        text(text, 0, 0, palette.text());
        gc.setTransform(before);
        before.dispose();
        turned.dispose();
    }

    void line(int x1, int y1, int x2, int y2, Color color, int width, boolean dashed) {
        gc.setForeground(color);
        gc.setLineWidth(width);
        gc.setLineDash(dashed ? new int[] {5, 3} : null);
        gc.drawLine(x1, y1, x2, y2);
    }

    /** A horizontal or vertical line of one pixel, which is much cheaper filled than stroked. */
    void rule(int x1, int y1, int x2, int y2, Color color) {
        fill(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1, color);
    }

    void frame(int x, int y, int width, int height, Color color) {
        rule(x, y, x + width, y, color);
        rule(x, y + height, x + width, y + height, color);
        rule(x, y, x, y + height, color);
        rule(x + width, y, x + width, y + height, color);
    }

    void fill(int x, int y, int width, int height, Color color) {
        gc.setBackground(color);
        gc.fillRectangle(x, y, width, height);
    }

    void shade(int x, int y, int width, int height, Color color, int alpha) {
        gc.setAlpha(alpha);
        fill(x, y, width, height, color);
        gc.setAlpha(255);
    }

    void shade(int[] polygon, Color color, int alpha) {
        gc.setAlpha(alpha);
        gc.setAntialias(SWT.ON);
        gc.setBackground(color);
        gc.fillPolygon(polygon);
        gc.setAlpha(255);
    }

    void dot(int x, int y, int radius, Color color) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(color);
        gc.fillOval(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1);
    }
}
