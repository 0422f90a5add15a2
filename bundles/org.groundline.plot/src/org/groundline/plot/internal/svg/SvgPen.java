package org.groundline.plot.internal.svg;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.groundline.plot.internal.layout.Box;
import org.groundline.plot.internal.model.Ink;
import org.groundline.plot.internal.paint.Pen;

/** Writes SVG elements, placed to a tenth of a pixel. It uses attributes only, which every editor and converter honours. */
final class SvgPen implements Pen {
    static final int FONT_SIZE = 11;
    private static final int BASELINE = 11;
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private final StringBuilder svg;
    /** The ink of the path that is still open: the many ticks and rules of one ink share one. */
    private Optional<Ink> filling = Optional.empty();

    SvgPen(StringBuilder svg) {
        this.svg = svg;
    }

    /** Text as it may stand between tags. */
    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .transform(safe -> NOT_XML.matcher(safe).replaceAll(" "));
    }

    @Override
    public int lineHeight() {
        return 14;
    }

    /** No font is at hand to measure, so characters count as Helvetica's do, in hundredths of the font's size. */
    @Override
    public int width(String text) {
        int hundredths = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            hundredths += width(text.codePointAt(i));
        }
        return Math.ceilDiv(FONT_SIZE * hundredths, 100);
    }

    private static int width(int character) {
        if (character >= 0x2e80) {
            return 100;
        }
        if (" .,:;!|'/()-fijlrtI²".indexOf(character) >= 0) {
            return 30;
        }
        return "mwMW%…".indexOf(character) >= 0 ? 88 : Character.isUpperCase(character) ? 70 : 56;
    }

    @Override
    public int boldWidth(String text) {
        return width(text) * 11 / 10;
    }

    @Override
    public void text(String text, int x, int top, Anchor anchor, Ink ink) {
        if (!text.isEmpty()) {
            add("<text x=\"#\" y=\"#\"", x, top + BASELINE);
            svg.append(
                    anchor == Anchor.START
                            ? ""
                            : anchor == Anchor.END ? " text-anchor=\"end\"" : " text-anchor=\"middle\"");
            if (ink != Ink.TEXT) {
                colour("fill", ink.rgb(false));
            }
            content(text);
        }
    }

    @Override
    public void boldText(String text, int x, int top) {
        if (!text.isEmpty()) {
            add("<text x=\"#\" y=\"#\" font-weight=\"bold\"", x, top + BASELINE).content(text);
        }
    }

    @Override
    public void upwardText(String text, int left, int middle) {
        add("<text transform=\"translate(# #)rotate(-90)\" text-anchor=\"middle\"", left + BASELINE, middle)
                .content(text);
    }

    @Override
    public void shade(Box box, Ink ink, int opacity) {
        if (opacity < OPAQUE) {
            rectangle(box).fill(ink.rgb(false), opacity);
            return;
        }
        if (!filling.equals(Optional.of(ink))) {
            add("<path").colour("fill", ink.rgb(false));
            svg.append(" d=\"");
            filling = Optional.of(ink);
        }
        svg.append('M')
                .append(box.x())
                .append(' ')
                .append(box.y())
                .append('h')
                .append(box.width())
                .append('v')
                .append(box.height())
                .append('h')
                .append(-box.width())
                .append('z');
    }

    @Override
    public void cell(Box box, int rgb) {
        rectangle(box).add(" shape-rendering=\"crispEdges\"").fill(rgb, OPAQUE);
    }

    @Override
    public void polygon(double[] xs, double[] ys, Ink ink, int opacity) {
        if (xs.length > 2) {
            path(xs, ys).fill(ink.rgb(false), opacity);
        }
    }

    @Override
    public void polyline(double[] xs, double[] ys, Ink ink, double width, boolean dashed) {
        if (xs.length > 1) {
            path(xs, ys)
                    .colour("stroke", ink.rgb(false))
                    .add(" fill=\"none\" stroke-width=\"#\"", width)
                    .add(dashed ? " stroke-dasharray=\"5 3\"/>" : "/>");
        }
    }

    @Override
    public void dot(double x, double y, double radius, Ink ink) {
        add("<circle cx=\"#\" cy=\"#\" r=\"#\"", x, y, radius).fill(ink.rgb(false), OPAQUE);
    }

    /** A nested viewport clips without an id, which would clash among the figures of one page. */
    @Override
    public void within(Box box, Runnable painting) {
        add("<svg x=\"#\" y=\"#\" width=\"#\" height=\"#\">", box.x(), box.y(), box.width(), box.height());
        painting.run();
        add("</svg>");
    }

    /** Appends markup, with each {@code #} replaced by the next number. */
    SvgPen add(String markup, double... numbers) {
        if (filling.isPresent()) {
            svg.append("\"/>");
            filling = Optional.empty();
        }
        int from = 0;
        for (double number : numbers) {
            int mark = markup.indexOf('#', from);
            svg.append(markup, from, mark);
            tenths(Math.round(number * 10));
            from = mark + 1;
        }
        svg.append(markup, from, markup.length());
        return this;
    }

    SvgPen colour(String attribute, int rgb) {
        svg.append(' ')
                .append(attribute)
                .append("=\"#")
                .append(HexFormat.of().toHexDigits(rgb), 2, 8)
                .append('"');
        return this;
    }

    private SvgPen rectangle(Box box) {
        return add(
                "<rect x=\"#\" y=\"#\" width=\"#\" height=\"#\"",
                box.x(),
                box.y(),
                Math.max(0, box.width()),
                Math.max(0, box.height()));
    }

    /** Opens a path, in relative steps, which are short. */
    private SvgPen path(double[] xs, double[] ys) {
        add("<path d=\"M# #l", xs[0], ys[0]);
        for (int i = 1; i < xs.length; i++) {
            step(xs[i - 1], xs[i]);
            step(ys[i - 1], ys[i]);
        }
        return add("\"");
    }

    private void step(double from, double to) {
        long step = Math.round(to * 10) - Math.round(from * 10);
        svg.append(step < 0 ? "" : " ");
        tenths(step);
    }

    private void fill(int rgb, int opacity) {
        colour("fill", rgb);
        svg.append(
                opacity < OPAQUE ? " fill-opacity=\"" + Math.round(opacity * 100.0 / OPAQUE) / 100.0 + "\"/>" : "/>");
    }

    private void content(String text) {
        svg.append('>').append(escaped(text)).append("</text>");
    }

    private void tenths(long value) {
        long size = Math.abs(value);
        if (value < 0) {
            svg.append('-');
        }
        if (size >= 10 || size == 0) {
            svg.append(size / 10);
        }
        if (size % 10 != 0) {
            svg.append('.').append(size % 10);
        }
    }
}
