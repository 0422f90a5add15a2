package org.groundline.ui.internal.views;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.groundline.ui.internal.session.ChannelState;
import org.groundline.ui.internal.session.Session;

/** Offers the current channel as a view's selection, which adapts to its record, the channel and its result. */
final class SelectionPublisher implements ISelectionProvider {
    private final Session session;
    private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();
    private ISelection selection = StructuredSelection.EMPTY;

    private record Element(ChannelState state) implements IAdaptable {
        @Override
        @NonNullByDefault({})
        public <T> T getAdapter(Class<T> type) {
            for (Object part : Stream.concat(Stream.of(state.record(), state.channel()), state.result().stream())
                    .toList()) {
                if (type.isInstance(part)) {
                    return type.cast(part);
                }
            }
            return null;
        }

        @Override
        public String toString() {
            return state.label();
        }
    }

    SelectionPublisher(Session session) {
        this.session = session;
        update();
    }

    /** Previews are not published: other plug-ins should not have to keep up with a drag. */
    void update() {
        if (session.isSwitching()
                || session.state().filter(ChannelState::preview).isPresent()) {
            return;
        }
        ISelection next = new StructuredSelection(
                session.state().stream().map(Element::new).toList());
        if (!next.equals(selection)) {
            selection = next;
            listeners.forEach(listener -> listener.selectionChanged(new SelectionChangedEvent(this, next)));
        }
    }

    @Override
    public ISelection getSelection() {
        return selection;
    }

    @Override
    @NonNullByDefault({})
    public void setSelection(ISelection wanted) {
        if (wanted instanceof IStructuredSelection structured
                && structured.getFirstElement() instanceof Element element) {
            session.select(List.of(element.state().id()));
        }
    }

    @Override
    @NonNullByDefault({})
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    @NonNullByDefault({})
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
