package org.groundline.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Drives dialogs and wizards, which block the test that opens them: say first what to do in the next one, then open it. */
public final class Popups {
    private static final Deque<Consumer<Shell>> EXPECTED = new ArrayDeque<>();
    private static final List<Throwable> FAILURES = new ArrayList<>();
    private static final Listener SHOWN = event -> {
        if (event.widget instanceof Shell shell
                && shell.getData() instanceof Dialog
                && !(shell.getData() instanceof ProgressMonitorDialog)) {
            Consumer<Shell> script = EXPECTED.poll();
            event.display.asyncExec(() -> drive(shell, script));
        }
    };

    private Popups() {}

    /** What to do in the next dialog or wizard. If the script leaves it open, it is closed. */
    public static void next(Consumer<Shell> script) {
        EXPECTED.add(script);
    }

    /** Expects a dialog that says something, and presses one of its buttons. */
    public static void answer(String says, String button) {
        next(shell -> {
            assertTrue(Widgets.text(shell).contains(says), "the dialog says: " + Widgets.text(shell));
            Widgets.press(shell, button);
        });
    }

    static void watch() {
        EXPECTED.clear();
        FAILURES.clear();
        Display.getCurrent().addFilter(SWT.Show, SHOWN);
    }

    static void verify() {
        Display.getCurrent().removeFilter(SWT.Show, SHOWN);
        if (!FAILURES.isEmpty()) {
            throw new AssertionError("in a dialog: " + FAILURES.getFirst().getMessage(), FAILURES.getFirst());
        }
        assertEquals(0, EXPECTED.size(), "dialogs that were expected but never opened");
    }

    private static void drive(Shell shell, Consumer<Shell> script) {
        if (shell.isDisposed()) {
            return;
        }
        try {
            if (script == null) {
                fail("unexpected dialog \"" + shell.getText() + "\": " + Widgets.text(shell));
            }
            Workbench.idle();
            script.accept(shell);
        } catch (AssertionError | RuntimeException failure) {
            // Printed now as well, since the test usually fails of the consequences first.
            failure.printStackTrace();
            FAILURES.add(failure);
        } finally {
            if (!shell.isDisposed()) {
                shell.close();
            }
        }
    }
}
