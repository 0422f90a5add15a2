package org.groundline.ui.records.internal.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Rows of a label and a field, which report every change. */
public final class Form {
    private static final int COLUMNS = 3;
    private static final int FIELD_WIDTH = 160;

    private final Composite body;
    private final Runnable changed;

    public Form(Composite parent, Runnable changed) {
        this.changed = changed;
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(COLUMNS).spacing(10, 6).applyTo(body);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(body);
    }

    /** The body of a wizard's page: one column, with margins. */
    public static Composite page(Composite parent) {
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 8).spacing(8, 8).applyTo(page);
        return page;
    }

    /** Shows a control of a grid, or takes it out. */
    public static void show(Control control, boolean shown) {
        if (control.getVisible() != shown && control.getLayoutData() instanceof GridData cell) {
            cell.exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    public Composite body() {
        return body;
    }

    public Text text(String label, String hint) {
        return text(label, hint, COLUMNS - 1);
    }

    /** A field for a path, with a button that asks for one. */
    public Text path(String label, String hint, Supplier<Optional<String>> browse) {
        Text field = text(label, hint, 1);
        var button = new Button(body, SWT.PUSH);
        button.setText("Browse…");
        button.addListener(SWT.Selection, event -> browse.get().ifPresent(field::setText));
        return field;
    }

    /** A list to choose from; without {@code SWT.READ_ONLY}, other text may be typed. */
    public Combo combo(String label, int style, List<String> items) {
        label(label);
        var combo = new Combo(body, style);
        combo.setItems(items.toArray(String[]::new));
        combo.addListener((style & SWT.READ_ONLY) == 0 ? SWT.Modify : SWT.Selection, event -> changed.run());
        fill(combo, COLUMNS - 1);
        return combo;
    }

    /** A check box or a radio button below the fields. */
    public Button button(String label, int style, String text) {
        label(label);
        var button = new Button(body, style);
        button.setText(text);
        button.addListener(SWT.Selection, event -> changed.run());
        GridDataFactory.fillDefaults().span(COLUMNS - 1, 1).applyTo(button);
        return button;
    }

    /** Text below the fields that wraps. */
    public Label note(String text) {
        label("");
        var note = new Label(body, SWT.WRAP);
        note.setText(text);
        fill(note, COLUMNS - 1);
        return note;
    }

    private Text text(String label, String hint, int span) {
        label(label);
        var field = new Text(body, SWT.BORDER);
        field.setMessage(hint);
        field.setToolTipText(hint);
        field.addListener(SWT.Modify, event -> changed.run());
        fill(field, span);
        return field;
    }

    private void label(String text) {
        new Label(body, SWT.NONE).setText(text);
    }

    private static void fill(Control control, int span) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(span, 1)
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
    }
}
