package org.groundline.ui;

import org.groundline.processing.Channel;
import org.groundline.processing.Result;
import org.groundline.processing.StationRecord;

/**
 * The service by which another plug-in hands a record to Groundline. Clients do not implement it.
 *
 * <p>Records travel the other way through the workbench selection: that of every Groundline view adapts to the current
 * {@link StationRecord}, {@link Channel} and {@link Result}.
 */
public interface RecordReceiver {
    /**
     * Adds a record to the open project and selects it. The project file will hold its samples. It may be called from
     * any thread while the workbench runs, and may return before the record is added.
     */
    void receive(StationRecord record);
}
