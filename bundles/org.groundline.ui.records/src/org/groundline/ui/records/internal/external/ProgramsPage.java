package org.groundline.ui.records.internal.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.groundline.processing.ProcessingException;

/** The preference page that lists the programs of "Open With". */
public final class ProgramsPage extends PreferencePage implements IWorkbenchPreferencePage {
    static final String ID = "org.groundline.ui.preferences.programs";

    private static final List<String> HEADINGS = List.of("Name", "Executable", "Arguments", "Format");
    private static final ExternalProgram BLANK = new ExternalProgram("", "", ExternalProgram.FILES, "sac");

    private final List<ExternalProgram> programs = new ArrayList<>();
    /** A list that cannot be read is replaced only by the user's edit. */
    private boolean edited;

    @Override
    public void init(@Nullable IWorkbench workbench) {
        noDefaultAndApplyButton();
        setDescription("The programs of the menu Open With, such as SeisGram2K, SAC or an ObsPy script.");
    }

    @Override
    public boolean performOk() {
        if (edited) {
            Programs.save(programs);
        }
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createContents(Composite parent) {
        try {
            programs.addAll(Programs.load());
        } catch (ProcessingException unreadable) {
            setMessage("The stored list cannot be read: " + unreadable.getMessage(), WARNING);
        }
        var body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(body);
        Table table = table(body);
        button(body, "A&dd…", () -> edit(table, programs.size()));
        List<Button> needSelection = List.of(
                button(body, "&Edit…", () -> edit(table, table.getSelectionIndex())), button(body, "&Remove", () -> {
                    programs.remove(table.getSelectionIndex());
                    edited = true;
                    fill(table, 0);
                }));
        table.addListener(
                SWT.Selection,
                event -> needSelection.forEach(button -> button.setEnabled(table.getSelectionCount() > 0)));
        table.addListener(SWT.DefaultSelection, event -> edit(table, table.getSelectionIndex()));
        fill(table, 0);
        return body;
    }

    private void edit(Table table, int index) {
        if (index < 0) {
            return;
        }
        ExternalProgram old = index < programs.size() ? programs.get(index) : BLANK;
        Set<String> taken = programs.stream()
                .filter(other -> other != old)
                .map(ExternalProgram::name)
                .collect(Collectors.toSet());
        ProgramPage.edit(old, taken).ifPresent(program -> {
            programs.remove(old);
            programs.add(index, program);
            edited = true;
            fill(table, index);
        });
    }

    private void fill(Table table, int selected) {
        table.removeAll();
        for (ExternalProgram program : programs) {
            new TableItem(table, SWT.NONE).setText(new String[] {
                program.name(), program.executable(), program.arguments(), program.formatTitle()
            });
        }
        table.select(selected);
        table.notifyListeners(SWT.Selection, new Event());
    }

    private static Table table(Composite body) {
        var frame = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(1, 3)
                .hint(440, 200)
                .applyTo(frame);
        var layout = new TableColumnLayout();
        frame.setLayout(layout);
        var table = new Table(frame, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (String heading : HEADINGS) {
            var column = new TableColumn(table, SWT.LEFT);
            column.setText(heading);
            layout.setColumnData(column, new ColumnWeightData(heading.equals("Format") ? 0 : 1, 85));
        }
        return table;
    }

    private static Button button(Composite body, String text, Runnable action) {
        var button = new Button(body, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(button);
        return button;
    }
}
