package org.groundline.ui.records.internal.list;

import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.ToolTip;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The tooltip of the row under the mouse. The system's own would stay over menus and dialogs on GTK. */
final class RowTip extends ToolTip {
    private static final int WIDEST = 520;

    private final Table table;
    private final IntFunction<Row> rows;

    RowTip(Table table, IntFunction<Row> rows) {
        super(table, NO_RECREATE, true);
        this.table = table;
        this.rows = rows;
        setShift(new Point(12, 16));
        table.addListener(SWT.MenuDetect, event -> hide());
        table.addListener(SWT.KeyDown, event -> hide());
    }

    @Override
    @NonNullByDefault({})
    protected Object getToolTipArea(Event event) {
        return table.getItem(new Point(event.x, event.y));
    }

    @Override
    @NonNullByDefault({})
    protected boolean shouldCreateToolTip(Event event) {
        return getToolTipArea(event) != null
                && table.getDisplay().getActiveShell() == table.getShell()
                && !table.getMenu().isVisible()
                && super.shouldCreateToolTip(event);
    }

    @Override
    @NonNullByDefault({})
    protected Composite createToolTipContentArea(Event event, Composite parent) {
        var area = new Composite(parent, SWT.BORDER);
        GridLayoutFactory.swtDefaults().margins(8, 6).applyTo(area);
        var label = new Label(area, SWT.WRAP);
        if (getToolTipArea(event) instanceof TableItem item) {
            label.setText(LegacyActionTools.escapeMnemonics(
                    rows.apply(table.indexOf(item)).toolTip()));
        }
        GridDataFactory.fillDefaults()
                .hint(Math.min(WIDEST, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(label);
        return area;
    }
}
