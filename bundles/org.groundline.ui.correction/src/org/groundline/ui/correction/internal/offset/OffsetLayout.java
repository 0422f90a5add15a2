package org.groundline.ui.correction.internal.offset;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Layout;
import org.groundline.ui.internal.chart.PlotStack;

/** The verdict, the table and the plot from top to bottom. */
@NonNullByDefault({})
final class OffsetLayout extends Layout {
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
        int words = empty
                ? 0
                : Math.min(verdict.computeSize(area.width - 30, SWT.DEFAULT).y, Math.max(0, area.height - rows));
        int rest = area.height - words - rows;
        verdict.setBounds(0, 0, area.width, words);
        table.control().setBounds(0, words, area.width, rows);
        plots.setBounds(0, words + rows, area.width, rest);
    }
}
