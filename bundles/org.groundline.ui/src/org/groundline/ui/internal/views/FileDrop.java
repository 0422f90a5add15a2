package org.groundline.ui.internal.views;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.groundline.ui.internal.session.Session;
import org.groundline.ui.internal.storage.Opening;
import org.groundline.ui.internal.work.Background;

/** Opens the files that are dropped on a control. */
public final class FileDrop extends DropTargetAdapter {
    private final Session session;

    private FileDrop(Session session) {
        this.session = session;
    }

    public static void attach(Control control, Session session) {
        var target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new FileDrop(session));
    }

    /** Always a copy: after a move, the file manager would delete the user's files. */
    @Override
    @NonNullByDefault({})
    public void dragEnter(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
    }

    @Override
    @NonNullByDefault({})
    public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] names) {
            Background.onUiThread(() ->
                    Opening.open(session, Arrays.stream(names).map(Path::of).toList()));
        }
    }
}
