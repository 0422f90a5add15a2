package org.groundline.ui.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.ViewPart;
import org.groundline.project.internal.model.ChannelId;
import org.groundline.ui.internal.session.Change;
import org.groundline.ui.internal.session.ChannelState;
import org.groundline.ui.internal.session.Session;
import org.groundline.ui.internal.work.Background;
import org.groundline.ui.internal.work.LatestWork;

/**
 * A view that follows the session. It has undo and redo, publishes the current channel as its selection, and is only
 * refreshed while it can be seen.
 */
public abstract class SessionView extends ViewPart {
    private static final int PAUSE_MILLIS = 80;

    protected final Session session = Session.get();

    private final Set<Change> missed = EnumSet.allOf(Change.class);
    private final List<LatestWork> works = new ArrayList<>();
    private Optional<Composite> body = Optional.empty();
    private Optional<ChannelId> followed = Optional.empty();
    private int frames;

    /** Makes the view's controls. */
    protected abstract void create(Composite parent);

    /** Brings the view up to date. The first call, and that after being hidden, has all changes since. */
    protected abstract void refresh(Set<Change> changes);

    @Override
    @NonNullByDefault({})
    public final void createPartControl(Composite parent) {
        body = Optional.of(parent);
        create(parent);
        FileDrop.attach(parent, session);
        if (Util.isGtk()) {
            keepTicksVisible(parent);
        }
        WindowLink.attach(getSite().getWorkbenchWindow(), session);
        SavedLayout.complete(getSite());
        var undo = new UndoRedoActionGroup(getSite(), session.undoContext(), true);
        undo.fillActionBars(getViewSite().getActionBars());
        var selection = new SelectionPublisher(session);
        getSite().setSelectionProvider(selection);
        Consumer<Set<Change>> listener = changes -> {
            missed.addAll(changes);
            follow();
            selection.update();
        };
        IPartListener2 showing = new IPartListener2() {
            @Override
            public void partVisible(@Nullable IWorkbenchPartReference part) {
                Background.onUiThread(SessionView.this::catchUp);
            }
        };
        IWorkbenchPage page = getSite().getPage();
        session.addListener(listener);
        page.addPartListener(showing);
        parent.addListener(SWT.Dispose, event -> {
            session.removeListener(listener);
            page.removePartListener(showing);
            works.forEach(LatestWork::cancel);
            undo.dispose();
        });
        Background.onUiThread(this::catchUp);
    }

    @Override
    public void setFocus() {
        body.ifPresent(Composite::setFocus);
    }

    /** The composite that holds the view's controls. */
    public final Composite body() {
        return body.orElseThrow();
    }

    /** Whether every frame of a drag is shown. Otherwise the view follows at each brief pause, which suits text and leaves the time to plots. */
    protected boolean followsEveryFrame() {
        return false;
    }

    /** Takes charge of background work about the current channel: it is dropped when that changes, or the view closes. */
    protected final LatestWork own(LatestWork work) {
        works.add(work);
        return work;
    }

    protected final IToolBarManager toolBar() {
        return getViewSite().getActionBars().getToolBarManager();
    }

    private void follow() {
        if (followsEveryFrame() || session.state().filter(ChannelState::preview).isEmpty()) {
            catchUp();
        } else {
            int frame = ++frames;
            Background.later(PAUSE_MILLIS, () -> {
                if (frame == frames) {
                    catchUp();
                }
            });
        }
    }

    private void catchUp() {
        if (!followed.equals(session.current())) {
            followed = session.current();
            works.forEach(LatestWork::cancel);
        }
        if (!missed.isEmpty()
                && body.filter(control -> !control.isDisposed()).isPresent()
                && getSite().getPage().isPartVisible(this)) {
            Set<Change> changes = EnumSet.copyOf(missed);
            missed.clear();
            refresh(changes);
            keepFocus();
        }
    }

    /** A view can be activated before it shows a control that takes the focus, and without the focus no key works. */
    private void keepFocus() {
        if (getSite().getPage().getActivePart() == this && isFocusLost()) {
            setFocus();
            if (isFocusLost()) {
                body().forceFocus();
            }
        }
    }

    private boolean isFocusLost() {
        Display display = body().getDisplay();
        Control focused = display.getFocusControl();
        return body().getShell().equals(display.getActiveShell()) && (focused == null || !focused.isVisible());
    }

    /** On GTK the theme's background also covers a check box's own, which leaves its white tick on white. */
    private static void keepTicksVisible(Control control) {
        if (control instanceof Composite composite) {
            Arrays.stream(composite.getChildren()).forEach(SessionView::keepTicksVisible);
        } else if (control instanceof Button && (control.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
            control.setData("org.eclipse.e4.ui.css.disabled", true);
            control.setBackground(null);
        }
    }
}
