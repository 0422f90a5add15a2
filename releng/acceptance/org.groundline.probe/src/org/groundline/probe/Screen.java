package org.groundline.probe;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Finds widgets, and waits for them as a user would. */
final class Screen {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private Screen() {}

    /** Runs the event loop until something is there. */
    static <T> T await(String what, Supplier<Optional<T>> look) {
        Display display = Display.getCurrent();
        Instant deadline = Instant.now().plus(PATIENCE);
        Optional<T> found = look.get();
        while (found.isEmpty()) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("gave up waiting for " + what);
            }
            if (!display.readAndDispatch()) {
                display.timerExec(50, () -> {});
                display.sleep();
            }
            found = look.get();
        }
        return found.get();
    }

    static <T extends Control> Stream<T> all(Control root, Class<T> kind) {
        Stream<T> below = root instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(child -> all(child, kind))
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(kind::isInstance).map(kind::cast), below);
    }

    static Optional<Shell> window(String titleStart) {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().startsWith(titleStart))
                .findFirst();
    }

    /** Selects the leaf of a two-level tree that stands for a name. */
    static void choose(Tree tree, String name) {
        TreeItem leaf = Arrays.stream(tree.getItems())
                .flatMap(group -> Arrays.stream(group.getItems()))
                .filter(item -> name.equals(item.getData()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(name + " is not offered"));
        tree.setSelection(leaf);
        var event = new Event();
        event.item = leaf;
        tree.notifyListeners(SWT.Selection, event);
    }

    static void press(Shell window, String label) {
        Button button = await(
                label,
                () -> all(window, Button.class)
                        .filter(each -> each.isEnabled()
                                && each.getText().replace("&", "").equals(label))
                        .findFirst());
        button.notifyListeners(SWT.Selection, new Event());
    }
}
