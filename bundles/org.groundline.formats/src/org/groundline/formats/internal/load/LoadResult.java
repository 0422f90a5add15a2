package org.groundline.formats.internal.load;

import java.util.List;
import org.groundline.processing.Channel;
import org.groundline.processing.StationRecord;

/** What was read and what was not, in the order of the inputs. */
public record LoadResult(List<StationRecord> records, List<LoadFailure> failures) {
    public LoadResult {
        records = List.copyOf(records);
        failures = List.copyOf(failures);
    }

    /** The channels of all records. */
    public List<Channel> channels() {
        return records.stream().flatMap(record -> record.channels().stream()).toList();
    }
}
