package org.groundline.ui.records.internal.list;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.groundline.ui.internal.Ids;
import org.groundline.ui.internal.session.Session;
import org.groundline.ui.internal.storage.Opening;
import org.groundline.ui.records.internal.Commands;

/** What the view shows while the project has no records. */
final class EmptyList {
    private EmptyList() {}

    static Composite create(Composite parent, Session session) {
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(12, 12).applyTo(page);
        var text = new Link(page, SWT.WRAP);
        text.setText(
                "No records yet.\n\nDrop files, folders or archives here, <a href=\"import\">import</a> them with a preview"
                        + " or from a data centre, or <a href=\"example\">open the example</a>.");
        text.addListener(SWT.Selection, event -> {
            if (event.text.equals("import")) {
                Commands.run(Ids.IMPORT);
            } else {
                Opening.openExample(session);
            }
        });
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(text);
        return page;
    }
}
