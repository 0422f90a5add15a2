package org.groundline.ui.records.internal.list;

import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.groundline.ui.internal.session.Change;
import org.groundline.ui.internal.views.SessionView;

/** Lists the project's channels. What is selected here is what the other views show and the commands work on. */
public final class RecordsView extends SessionView {
    private final Rows rows = new Rows();
    private Optional<RecordList> list = Optional.empty();

    @Override
    protected void create(Composite parent) {
        var made = new RecordList(parent, session, rows);
        list = Optional.of(made);
        new ListActions(session, rows, made).install(getViewSite());
    }

    @Override
    protected void refresh(Set<Change> changes) {
        list.ifPresent(shown -> shown.refresh(changes));
    }

    @Override
    public void setFocus() {
        list.ifPresent(RecordList::setFocus);
    }
}
