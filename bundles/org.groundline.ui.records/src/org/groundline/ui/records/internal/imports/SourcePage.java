package org.groundline.ui.records.internal.imports;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.groundline.ui.records.internal.forms.Form;
import org.groundline.ui.records.internal.forms.FormPage;
import org.groundline.ui.records.internal.forms.PathList;

/** Asks where the records are. */
final class SourcePage extends FormPage<SourcePage.Fields> {
    record Fields(Button remote, PathList paths, FdsnFields fdsn) {}

    private final List<Path> initial;

    SourcePage(List<Path> initial) {
        super("Where are the records?", "Formats are recognised by their content. The next page shows what was found.");
        this.initial = initial;
    }

    Supply supply() {
        return fields().remote().getSelection()
                ? fields().fdsn().supply()
                : new Supply.Local(fields().paths().paths());
    }

    void remember() {
        if (fields().remote().getSelection()) {
            fields().fdsn().remember();
        }
    }

    @Override
    protected Fields create(Composite body, Runnable changed) {
        var kinds = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(24, 0).applyTo(kinds);
        radio(kinds, "F&iles, folders and archives", changed).setSelection(true);
        Button remote = radio(kinds, "A &data centre (FDSN)", changed);
        var paths = new PathList(body, changed);
        paths.add(initial);
        var fdsn = new FdsnFields(body, changed);
        return new Fields(remote, paths, fdsn);
    }

    @Override
    protected void check(Fields made) {
        Form.show(made.paths().body(), !made.remote().getSelection());
        Form.show(made.fdsn().control(), made.remote().getSelection());
        supply();
    }

    private static Button radio(Composite parent, String text, Runnable changed) {
        var button = new Button(parent, SWT.RADIO);
        button.setText(text);
        button.addListener(SWT.Selection, event -> changed.run());
        return button;
    }
}
