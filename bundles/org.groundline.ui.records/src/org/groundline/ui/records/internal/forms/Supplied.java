package org.groundline.ui.records.internal.forms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.groundline.formats.internal.load.Inputs;
import org.groundline.processing.io.ReadOptions;

/**
 * What the user supplies for files that do not say it.
 *
 * @param options the time step and the unit
 * @param metadata StationXML and pole-zero files, or folders of them
 */
public record Supplied(ReadOptions options, List<Path> metadata) {
    public static final Supplied NOTHING = new Supplied(ReadOptions.NONE, List.of());

    /** The options with the metadata; it looks into folders, so keep it off the UI thread. */
    public ReadOptions read() throws IOException {
        return metadata.isEmpty() ? options : options.withInventories(new Inputs().inventories(metadata));
    }
}
