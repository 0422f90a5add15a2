package org.groundline.ui.records.internal.forms;

import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.groundline.ui.internal.work.Background;
import org.groundline.ui.internal.work.Task;

/** A small window with a job's progress and a button that cancels it. The workbench stays usable beside it. */
public final class ProgressWindow {
    /** Work that ends sooner needs no window. */
    private static final int DELAY_MILLISECONDS = 300;

    private static final int WIDTH = 460;

    private ProgressWindow() {}

    public static <T> void run(String name, String explanation, Task<T> task, Consumer<T> done) {
        Shell parent = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
        var shell = new Shell(parent, SWT.DIALOG_TRIM | SWT.MODELESS);
        shell.setText(name);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(14, 14)
                .spacing(12, 10)
                .applyTo(shell);
        var text = new Label(shell, SWT.WRAP);
        text.setText(LegacyActionTools.escapeMnemonics(explanation));
        GridDataFactory.fillDefaults().span(2, 1).hint(WIDTH, SWT.DEFAULT).applyTo(text);
        Job job = Background.run(name, new Meter(shell).watch(task), done);
        var cancel = new Button(shell, SWT.PUSH);
        cancel.setText("Cancel");
        cancel.addListener(SWT.Selection, event -> shell.close());
        // The window stays until the job has let go of its files.
        shell.addListener(SWT.Close, event -> {
            event.doit = false;
            cancel.setEnabled(false);
            text.setText("Stopping…");
            job.cancel();
        });
        job.addJobChangeListener(IJobChangeListener.onDone(event -> Background.onUiThread(shell::dispose)));
        shell.getDisplay().timerExec(DELAY_MILLISECONDS, () -> {
            if (job.getState() == Job.NONE) {
                shell.dispose();
            } else if (!shell.isDisposed()) {
                shell.pack();
                shell.setLocation(Geometry.subtract(
                        Geometry.centerPoint(parent.getBounds()), Geometry.divide(shell.getSize(), 2)));
                shell.open();
                // Not on the button, where a key that was meant for another window would cancel the work.
                shell.forceFocus();
            }
        });
    }
}
