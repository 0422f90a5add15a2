package org.groundline.processing.io;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.processing.Unit;

/** What the user supplies for files that do not say it themselves. */
public final class ReadOptions {
    /** Nothing supplied. */
    public static final ReadOptions NONE = new ReadOptions(OptionalDouble.empty(), null, List.of());

    private final OptionalDouble dt;
    private final @Nullable Unit unit;
    private final List<Input> inventories;

    private ReadOptions(OptionalDouble dt, @Nullable Unit unit, List<Input> inventories) {
        this.dt = dt;
        this.unit = unit;
        this.inventories = List.copyOf(inventories);
    }

    /** These options with a time step in seconds. */
    public ReadOptions withDt(double seconds) {
        if (!(seconds > 0) || !Double.isFinite(seconds)) {
            throw new IllegalArgumentException("the time step must be positive, not " + seconds);
        }
        return new ReadOptions(OptionalDouble.of(seconds), unit, inventories);
    }

    /** These options with a unit. */
    public ReadOptions withUnit(Unit value) {
        return new ReadOptions(dt, value, inventories);
    }

    /** These options with StationXML or pole-zero files. */
    public ReadOptions withInventories(List<Input> files) {
        return new ReadOptions(dt, unit, files);
    }

    /** The time step in seconds. */
    public OptionalDouble dt() {
        return dt;
    }

    /** The unit. Loading applies it to channels that a reader leaves as counts, so a reader need not. */
    public Optional<Unit> unit() {
        return Optional.ofNullable(unit);
    }

    /** StationXML and pole-zero files, which come before any found beside the data. */
    public List<Input> inventories() {
        return inventories;
    }
}
