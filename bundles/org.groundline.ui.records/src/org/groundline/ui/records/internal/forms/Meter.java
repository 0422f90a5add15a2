package org.groundline.ui.records.internal.forms;

import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.groundline.ui.internal.work.Background;
import org.groundline.ui.internal.work.Task;

/** A progress bar that follows work on another thread. */
public final class Meter {
    private static final int STEPS = 200;

    private final ProgressBar bar;

    public Meter(Composite parent) {
        bar = new ProgressBar(parent, SWT.SMOOTH);
        bar.setMaximum(STEPS);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(bar);
    }

    public Control control() {
        return bar;
    }

    /** The same task, showing here as well how far it has come. */
    public <T> Task<T> watch(Task<T> task) {
        bar.setSelection(0);
        var shown = new AtomicInteger();
        return progress -> task.run(fraction -> {
            progress.report(fraction);
            int now = (int) (fraction * STEPS);
            if (now > shown.getAndAccumulate(now, Math::max)) {
                Background.onUiThread(() -> {
                    if (!bar.isDisposed()) {
                        bar.setSelection(shown.get());
                    }
                });
            }
        });
    }
}
