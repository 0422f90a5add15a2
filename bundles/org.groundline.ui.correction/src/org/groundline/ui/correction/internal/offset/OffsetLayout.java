package org.groundline.ui.correction.internal.offset;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Layout;
import org.groundline.ui.internal.chart.PlotStack;

/** The verdict, the table and the plot from top to bottom. */
@NonNullByDefault({})
final class OffsetLayout extends Layout {
    private static final int LOWEST_PLOT = 100;
    private static final int FEWEST_LINES = 4;
    private static final int WIDEST_TABLE = 640;

    private final StyledText verdict;
    private final MethodTable table;
    private final PlotStack plots;

    OffsetLayout(StyledText verdict, MethodTable table, PlotStack plots) {
        this.verdict = verdict;
        this.table = table;
        this.plots = plots;
    }

    @Override
    protected Point computeSize(Composite body, int width, int height, boolean changed) {
        return new Point(Math.max(1, width), Math.max(1, height));
    }

    @Override
    protected void layout(Composite body, boolean changed) {
        Rectangle area = body.getClientArea();
        boolean empty = verdict.getCharCount() == 0;
        int rows = empty ? 0 : table.height();
        verdict.setVisible(!empty);
        table.control().setVisible(!empty);
        int words = 0;
        if (!empty) {
            verdict.setSize(area.width, area.height);
            int wanted =
                    verdict.getTopPixel() + verdict.getLinePixel(verdict.getLineCount()) + verdict.getBottomMargin();
            words = Math.min(
                    wanted, Math.max(FEWEST_LINES * verdict.getLineHeight(), area.height - rows - LOWEST_PLOT));
            // In a low view the table scrolls, rather than hide the reason or the plot.
            rows = table.heightNear(Math.max(area.height - words - LOWEST_PLOT, rows / 2));
            verdict.setSize(area.width, words);
            table.control().setBounds(0, words, Math.min(area.width, WIDEST_TABLE), rows);
        }
        plots.setBounds(0, words + rows, area.width, Math.max(0, area.height - words - rows));
    }
}
