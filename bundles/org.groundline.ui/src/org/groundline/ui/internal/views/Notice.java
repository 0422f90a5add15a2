package org.groundline.ui.internal.views;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.groundline.formats.internal.files.SafeText;
import org.groundline.ui.internal.Icons;
import org.groundline.ui.internal.Refusals;
import org.groundline.ui.internal.dialogs.Dialogs;

/** The line under the plots: an error, the warnings, or a hint. Its height never changes, so the plots stand still. */
public final class Notice {
    private static final int MOST_SHOWN = 400;

    private final Label icon;
    private final Label text;
    private final Link more;
    private List<String> messages = List.of();
    private Runnable action = () -> {};

    public Notice(Composite parent) {
        var line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 3).applyTo(line);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        icon = new Label(line, SWT.NONE);
        GridDataFactory.swtDefaults().hint(16, 16).applyTo(icon);
        text = new Label(line, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(text);
        more = new Link(line, SWT.NONE);
        more.addListener(SWT.Selection, event -> action.run());
    }

    public void hint(String hint) {
        show("hint", List.of(hint), "", () -> {});
    }

    public void warnings(List<String> messages) {
        List<String> warnings = messages.stream().map(Refusals::withoutOptions).toList();
        show(
                "warning",
                warnings,
                warnings.size() == 1 ? "Read" : "All " + warnings.size(),
                () -> MessageDialog.openWarning(
                        text.getShell(), "Warnings", LegacyActionTools.escapeMnemonics(String.join("\n\n", warnings))));
    }

    public void error(String error) {
        error(error, "Read", () -> Dialogs.error("Cannot Correct", error));
    }

    public void error(String error, String remedy, Runnable onClick) {
        show("error", List.of(error), remedy, onClick);
    }

    private void show(String kind, List<String> shown, String link, Runnable onClick) {
        action = onClick;
        if (!shown.equals(messages)) {
            messages = shown;
            String all = LegacyActionTools.escapeMnemonics(String.join("\n", shown));
            icon.setImage(Icons.image(kind));
            text.setText(SafeText.line(
                    all.substring(0, Math.min(all.length(), MOST_SHOWN)).replace("\n", " • ")));
            text.setToolTipText(all);
            more.setText(link.isEmpty() ? "" : "<a>" + link + "</a>");
            more.getParent().layout();
        }
    }
}
