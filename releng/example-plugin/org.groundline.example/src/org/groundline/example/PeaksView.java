package org.groundline.example;

import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.ISelectionService;
import org.eclipse.ui.part.ViewPart;
import org.groundline.processing.Channel;
import org.groundline.processing.StationRecord;

/** Lists the peaks of the selected record, which it gets from the workbench's selection. */
public final class PeaksView extends ViewPart {
    private Runnable focus = () -> {};

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        var text = new Text(parent, SWT.MULTI | SWT.READ_ONLY);
        text.setText("Select a record.");
        focus = text::setFocus;
        ISelectionService selections = getSite().getWorkbenchWindow().getSelectionService();
        ISelectionListener listener = (part, selection) -> show(text, selection);
        selections.addSelectionListener(listener);
        text.addDisposeListener(event -> selections.removeSelectionListener(listener));
        show(text, selections.getSelection());
    }

    @Override
    public void setFocus() {
        focus.run();
    }

    private static void show(Text text, @Nullable ISelection selection) {
        if (selection instanceof IStructuredSelection items
                && Adapters.adapt(items.getFirstElement(), StationRecord.class) instanceof StationRecord record) {
            text.setText(record.channels().stream().map(PeaksView::line).collect(Collectors.joining("\n")));
        }
    }

    private static String line(Channel channel) {
        return String.format(
                Locale.ROOT,
                "%s: %.1f %s",
                channel.label(),
                channel.samples().peak(),
                channel.quantity().unit());
    }
}
