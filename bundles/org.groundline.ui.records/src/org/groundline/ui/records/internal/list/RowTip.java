package org.groundline.ui.records.internal.list;

import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.window.DefaultToolTip;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The tooltip of the row under the mouse. The system's own would stay over menus and dialogs on GTK. */
final class RowTip extends DefaultToolTip {
    private static final Pattern LINE = Pattern.compile("(.{50,80}) (?=.{12})");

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
    protected String getText(Event event) {
        return getToolTipArea(event) instanceof TableItem item
                ? LegacyActionTools.escapeMnemonics(rows.apply(table.indexOf(item))
                        .toolTip()
                        .lines()
                        .map(line -> line.length() > 80 ? LINE.matcher(line).replaceAll("$1\n    ") : line)
                        .collect(Collectors.joining("\n")))
                : "";
    }
}
