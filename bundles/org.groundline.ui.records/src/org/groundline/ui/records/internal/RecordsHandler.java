package org.groundline.ui.records.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Event;
import org.groundline.ui.internal.session.Change;
import org.groundline.ui.internal.session.Session;
import org.groundline.ui.records.internal.batch.BatchWizard;
import org.groundline.ui.records.internal.exports.ExportWizard;
import org.groundline.ui.records.internal.external.OpenWith;
import org.groundline.ui.records.internal.imports.ImportWizard;

/** Runs this bundle's commands. */
public class RecordsHandler extends AbstractHandler {
    /** The handler of the commands that need a channel. */
    public static final class ForChannels extends RecordsHandler {
        private final Session session = Session.get();
        private final Consumer<Set<Change>> listener = changes -> setEnabled(null);

        public ForChannels() {
            session.addListener(listener);
            setEnabled(null);
        }

        @Override
        public void dispose() {
            session.removeListener(listener);
        }

        @Override
        public void setEnabled(@Nullable Object context) {
            setBaseEnabled(session.current().isPresent());
        }
    }

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        if (!isEnabled()) {
            // Until the workbench has loaded a handler, it takes it for enabled.
            return null;
        }
        Session session = Session.get();
        String id = event.getCommand().getId();
        switch (id.substring(id.lastIndexOf('.') + 1)) {
            case "import" -> ImportWizard.open(session, paths(event));
            case "export" -> ExportWizard.open(session);
            case "batch" -> BatchWizard.open(session);
            case "openWith" -> OpenWith.usual(session);
            default -> throw new IllegalArgumentException(id + " is not a command of this bundle");
        }
        return null;
    }

    private static List<Path> paths(ExecutionEvent event) {
        return event.getTrigger() instanceof Event trigger && trigger.data instanceof List<?> given
                ? given.stream()
                        .filter(Path.class::isInstance)
                        .map(Path.class::cast)
                        .toList()
                : List.of();
    }
}
