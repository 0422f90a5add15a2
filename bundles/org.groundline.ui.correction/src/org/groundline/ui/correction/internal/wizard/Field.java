package org.groundline.ui.correction.internal.wizard;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.groundline.processing.Value;
import org.groundline.processing.step.Parameter;
import org.groundline.ui.correction.internal.Controls;
import org.groundline.ui.correction.internal.Wording;

/** One parameter of a form. While it is automatic it shows the step's choice; typing over that makes it the user's. */
final class Field {
    static final int COLUMNS = 4;

    private static final int ENTRY_WIDTH = 110;

    private final Parameter parameter;
    private final Entry entry;
    private final Label unit;
    private final Button automatic;
    private final ControlDecoration fault;
    private final Runnable changed;
    /** The value to the last digit, for as long as the entry shows it rounded and untouched. */
    private Optional<Value> exact = Optional.empty();

    private boolean writing;

    Field(Composite parent, Parameter parameter, Optional<Value> given, Runnable changed) {
        this.parameter = parameter;
        this.changed = changed;
        var name = new Label(parent, SWT.NONE);
        name.setText(parameter.name());
        name.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        entry = Entry.of(parent, parameter);
        entry.control().setData(parameter.name());
        entry.control().setToolTipText("Allowed: " + parameter.allowed());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(ENTRY_WIDTH, SWT.DEFAULT)
                .indent(8, 0)
                .applyTo(entry.control());
        fault = new ControlDecoration(entry.control(), SWT.LEFT | SWT.TOP);
        fault.setImage(FieldDecorationRegistry.getDefault()
                .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
                .getImage());
        fault.hide();
        unit = new Label(parent, SWT.NONE);
        unit.setText(parameter.unit());
        automatic = Controls.button(
                parent,
                SWT.CHECK,
                "auto",
                "Leave " + parameter.name() + " to the step, for each record afresh",
                changed);
        automatic.setVisible(parameter.defaultValue().isEmpty());
        automatic.setSelection(given.isEmpty() && parameter.defaultValue().isEmpty());
        Label description = Controls.paragraph(parent);
        description.setText(LegacyActionTools.escapeMnemonics(parameter.description()));
        description.setFont(JFaceResources.getResources()
                .create(JFaceResources.getDefaultFontDescriptor().increaseHeight(-1)));
        ((GridData) description.getLayoutData()).horizontalSpan = COLUMNS;
        GridDataFactory.swtDefaults().span(COLUMNS, 1).hint(1, 2).applyTo(new Label(parent, SWT.NONE));
        write(given.or(parameter::defaultValue));
        entry.control().addListener(entry.event(), event -> edited());
        // Later, since the click that gives the focus also places the caret.
        entry.control()
                .addListener(
                        SWT.FocusIn,
                        event -> event.display.asyncExec(() -> {
                            if (exact.isPresent()) {
                                entry.selectAll();
                            }
                        }));
    }

    Parameter parameter() {
        return parameter;
    }

    /** The user's value; empty where it is left to the step or is the default. */
    Optional<Value> value() {
        String typed = entry.reader().get();
        if (automatic.getSelection() || typed.isBlank()) {
            return Optional.empty();
        }
        boolean list = parameter.kind() == Parameter.Kind.TIMES || parameter.kind() == Parameter.Kind.NUMBERS;
        return Optional.of(exact.orElseGet(() -> list ? Wording.list(typed) : Value.parse(typed)))
                .filter(value -> !parameter.defaultValue().equals(Optional.of(value)));
    }

    /** Sets the value as if it had been typed. */
    void set(Value value) {
        write(Optional.of(value));
        automatic.setSelection(false);
        changed.run();
    }

    void leaveToStep() {
        automatic.setSelection(parameter.defaultValue().isEmpty());
        write(parameter.defaultValue());
        changed.run();
    }

    /** Shows what the step made of the parameter: its own choice, or the number that a word stood for. */
    void showResolved(Optional<Value> resolved) {
        if (automatic.getSelection()) {
            write(resolved);
        }
        boolean word = !automatic.getSelection() && Value.parse(entry.reader().get()) instanceof Value.Word;
        String text = resolved.filter(value -> word && value instanceof Value.Number)
                .map(value -> "= " + Wording.value(value, parameter.unit()))
                .orElse(parameter.unit());
        if (!text.equals(unit.getText())) {
            unit.setText(text);
            unit.getParent().layout(true);
        }
    }

    /** Marks the field if a refusal is about it. */
    void showRefusal(String refusal) {
        fault.setDescriptionText(refusal);
        if (refusal.contains(": " + parameter.name() + "=")) {
            fault.show();
        } else {
            fault.hide();
        }
    }

    private void write(Optional<Value> value) {
        String text = value.map(known -> Wording.rounded(known, 6)).orElse("");
        exact = value;
        if (!text.equals(entry.reader().get())) {
            writing = true;
            entry.writer().accept(text);
            writing = false;
        }
    }

    private void edited() {
        if (!writing) {
            exact = Optional.empty();
            automatic.setSelection(false);
            changed.run();
        }
    }
}
