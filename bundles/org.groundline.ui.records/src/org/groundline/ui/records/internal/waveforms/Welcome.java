package org.groundline.ui.records.internal.waveforms;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.groundline.ui.internal.Icons;
import org.groundline.ui.internal.session.Session;
import org.groundline.ui.internal.storage.Opening;
import org.groundline.ui.internal.storage.RecentFiles;

/** What a newcomer sees: what Groundline does, and two ways in. */
final class Welcome {
    private static final int WIDTH = 440;
    private static final int MOST_RECENT = 5;

    private final Composite page;
    private final Link recent;
    private List<List<Path>> paths = List.of();

    Welcome(Composite parent, Session session) {

        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        var box = new Composite(page, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(box);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(12, 16)
                .applyTo(box);
        var title = new Label(box, SWT.NONE);
        title.setText("Groundline");
        title.setFont(new LocalResourceManager(JFaceResources.getResources(), title)
                .create(FontDescriptor.createFrom(title.getFont()).increaseHeight(10)));

        wide(title);
        paragraph(
                box,
                "Correct the baseline of an accelerogram, keep the fault's permanent offset, and see how far the result can be trusted.");
        button(box, "Open Records…", "open", () -> Opening.askAndOpen(session));
        button(box, "Open the Example", "example", () -> Opening.openExample(session));
        paragraph(
                box,
                "Files, folders and zip archives can also be dropped here; their format is recognised. The example is a synthetic near-fault record whose true offsets are known.");
        recent = new Link(box, SWT.NONE);
        recent.addListener(SWT.Selection, event -> Opening.open(session, paths.get(Integer.parseInt(event.text))));
        wide(recent);
    }

    Control control() {
        return page;
    }

    void update() {
        paths = RecentFiles.list().stream().limit(MOST_RECENT).toList();
        var text = new StringBuilder(paths.isEmpty() ? "" : "Recent:");
        for (int i = 0; i < paths.size(); i++) {

            text.append("\n<a href=\"" + i + "\">"
                    + RecentFiles.label(paths.get(i), false).replace('<', '‹').replace('>', '›') + "</a>");
        }
        recent.setText(text.toString());
        page.layout(true, true);
    }

    private static void paragraph(Composite box, String text) {
        var label = new Label(box, SWT.WRAP);
        label.setText(text);
        wide(label);
    }

    private static void wide(Control control) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(control);
    }

    private static void button(Composite box, String label, String icon, Runnable action) {
        var button = new Button(box, SWT.PUSH);
        button.setText(label);
        button.setImage(Icons.image(icon));
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, 40).applyTo(button);
    }
}
