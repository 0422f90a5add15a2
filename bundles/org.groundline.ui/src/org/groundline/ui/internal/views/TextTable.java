package org.groundline.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.groundline.formats.internal.files.SafeText;
import org.groundline.processing.Value;

/** A small read-only table, as high as its rows, whose context menu copies it for a spreadsheet. */
public final class TextTable {
    private static final int MOST_ROWS_SHOWN = 6;

    private final Table table;

    /** A table in a parent with a grid layout. Its first and last columns hold words, and those between hold numbers. */
    public TextTable(Composite parent, int columns) {
        table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (int i = 0; i < columns; i++) {
            new TableColumn(table, i == 0 || i == columns - 1 ? SWT.LEFT : SWT.RIGHT);
        }
        table.setMenu(new Menu(table));
        addToMenu("Copy Table", this::copy);
        show(List.of(), List.of());
    }

    public Table table() {
        return table;
    }

    public MenuItem addToMenu(String label, Runnable action) {
        var item = new MenuItem(table.getMenu(), SWT.PUSH);
        item.setText(label);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** Replaces the headings and the rows. Without rows the table takes no room. */
    public void show(List<String> headings, List<List<String>> rows) {
        table.setItemCount(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            table.getItem(i).setText(rows.get(i).toArray(String[]::new));
        }
        for (int i = 0; i < headings.size(); i++) {
            table.getColumn(i).setText(headings.get(i));
            table.getColumn(i).pack();
        }
        int height = table.getHeaderHeight() + table.getItemHeight() * Math.min(rows.size(), MOST_ROWS_SHOWN);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, height - table.computeTrim(0, 0, 0, 0).height + table.getItemHeight() / 2)
                .exclude(rows.isEmpty())
                .applyTo(table);
        table.setVisible(!rows.isEmpty());
        table.requestLayout();
    }

    private void copy() {
        List<String> lines = new ArrayList<>();
        lines.add(line(column -> table.getColumn(column).getText()));
        for (TableItem item : table.getItems()) {
            lines.add(line(item::getText));
        }
        var clipboard = new Clipboard(table.getDisplay());
        clipboard.setContents(new Object[] {String.join("\n", lines)}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    private String line(IntFunction<String> cell) {
        return IntStream.range(0, table.getColumnCount())
                .mapToObj(cell)
                .map(text -> Value.parse(text) instanceof Value.Number ? text : SafeText.csv(text))
                .collect(Collectors.joining("\t"));
    }
}
