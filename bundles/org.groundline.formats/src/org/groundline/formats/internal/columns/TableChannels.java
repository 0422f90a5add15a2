package org.groundline.formats.internal.columns;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.groundline.formats.internal.files.ExportNotes;
import org.groundline.formats.internal.text.Directions;
import org.groundline.formats.internal.text.Units;
import org.groundline.processing.Channel;
import org.groundline.processing.Flag;
import org.groundline.processing.Quantity;
import org.groundline.processing.Source;
import org.groundline.processing.Station;
import org.groundline.processing.Unit;
import org.groundline.processing.internal.Text;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.ReadOptions;

/** Makes channels of a table's columns. */
final class TableChannels {
    /** Seconds since 1970 lie beyond this from 1973 on, and no record lasts as long. */
    private static final double EPOCH_SECONDS = 1e8;

    private final Table table;
    private final ReadOptions options;
    private final Preamble preamble;
    private final Layout layout;
    private final Optional<ExportNotes> export;
    private final Station station;
    private final List<String> notes = new ArrayList<>();
    private Optional<Instant> start;

    TableChannels(Table table, String fallbackStation, ReadOptions options) throws ReadException {
        this.table = table;
        this.options = options;
        this.preamble = new Preamble(table);
        this.layout = Layout.of(table, preamble);
        this.export = ExportNotes.find(preamble.titles());
        this.station = Station.of(preamble.station().orElse(fallbackStation));
        this.start = table.timestamps().start();
    }

    List<Channel> read() throws ReadException {
        if (IntStream.range(0, Math.min(2, table.width()))
                .anyMatch(column -> preamble.heading(column).isSpectral())) {
            throw ReadException.sideFile("spectra");
        }
        if (table.footerLine() > 0) {
            notes.add("the text from line " + table.footerLine() + " on was left out");
        }
        if (layout.isWrapped(table) && preamble.heading(0).unit().isEmpty()) {
            return List.of(wrapped());
        }
        table.requireWholeRows();
        if (export.isPresent()) {
            export.get().requireAll(table.rows());
        }
        List<Integer> columns = new ArrayList<>(layout.series());
        columns.removeIf(this::contradictsSuppliedUnit);
        if (columns.isEmpty()) {
            throw new ReadException(notes.isEmpty() ? "there is no column of samples" : notes.getLast());
        }
        return channels(columns, layout.time() < 0 ? TimeAxis.even(statedStep(), table.rows()) : timeColumn());
    }

    private List<Channel> channels(List<Integer> columns, TimeAxis axis) throws ReadException {
        List<Channel> channels = new ArrayList<>();
        List<String> components = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int column : columns) {
            Heading heading = preamble.heading(column);
            Unit unit = unit(heading);
            // The acceleration, velocity and displacement of one component share its index.
            int index = components.lastIndexOf(heading.component());
            if (index < 0 || !taken.add(index + " " + unit.quantity())) {
                index = components.size();
                taken.add(index + " " + unit.quantity());
                components.add(heading.component());
                labels.add(label(heading, column));
            }
            Channel.Builder channel = channel(axis, table.column(column), unit, heading)
                    .component(labels.get(index), Directions.of(labels.get(index)))
                    .source(new Source("", "", index, ""));
            channels.add(export.map(found -> found.describe(channel).flag(ExportNotes.PROCESSED))
                    .orElse(channel)
                    .build());
        }
        return channels;
    }

    private Channel wrapped() throws ReadException {
        double[] values = IntStream.range(0, table.rows() * table.width())
                .mapToDouble(i -> table.column(i % table.width())[i / table.width()])
                .toArray();
        notes.add("the rows of " + table.width() + " values run on smoothly, and were read as one series");
        return channel(TimeAxis.even(statedStep(), values.length), values, unit(Heading.NONE), Heading.NONE)
                .build();
    }

    private Channel.Builder channel(TimeAxis axis, double[] stored, Unit unit, Heading heading) throws ReadException {
        double[] values =
                Arrays.stream(stored).map(value -> value * unit.factor()).toArray();
        Channel.Builder channel =
                axis.channel(unit.quantity(), values, table.width()).station(station);
        int first = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .findFirst()
                .orElse(0);
        start.ifPresent(time -> channel.start(time.plusNanos(Math.round(axis.timeOf(first) * 1e9))));
        if (first > 0) {
            channel.flag(Flag.of(Flag.Kind.NOTE, "the column is empty before line " + table.line(first)));
        }
        if (unit.quantity() == Quantity.COUNTS && options.unit().isEmpty()) {
            String cause = heading.unit().isEmpty()
                    ? "the file states no unit"
                    : "the unit \"" + heading.unit() + "\" is not one of ground motion that is known";
            channel.flag(Flag.of(Flag.Kind.NOTE, cause + ": supply one (--unit)"));
        }
        notes.forEach(note -> channel.flag(Flag.of(Flag.Kind.NOTE, note)));
        return channel;
    }

    private static String label(Heading heading, int column) {
        if (!heading.component().isEmpty()) {
            return heading.component();
        }
        return heading.name().isEmpty() ? "col" + (column + 1) : heading.name();
    }

    private Unit unit(Heading heading) {
        Optional<Unit> unit = heading.unit().isEmpty()
                ? preamble.unit().filter(stated -> fits(stated, heading))
                : heading.knownUnit();
        return unit.orElse(Units.UNKNOWN);
    }

    private static boolean fits(Unit unit, Heading heading) {
        return heading.quantity() == Quantity.COUNTS || heading.quantity() == unit.quantity();
    }

    /** A column named as velocity must not become acceleration by the unit that the user gives for its neighbour. */
    private boolean contradictsSuppliedUnit(int column) {
        Heading heading = preamble.heading(column);
        boolean contradicts = unit(heading).quantity() == Quantity.COUNTS
                && options.unit().filter(unit -> !fits(unit, heading)).isPresent();
        if (contradicts) {
            notes.add("the column \"" + heading.name() + "\" was left out: the unit supplied is not one of "
                    + heading.quantity().key());
        }
        return contradicts;
    }

    private double statedStep() throws ReadException {
        OptionalDouble stated = preamble.step();
        if (stated.isEmpty()) {
            return options.dt().orElseThrow(ReadException::missingTimeStep);
        }
        if (Math.abs(options.dt().orElse(stated.getAsDouble()) / stated.getAsDouble() - 1) > 1e-6) {
            notes.add("the time step of " + Text.number(stated.getAsDouble())
                    + " s in the file was used, and not the one supplied");
        }
        return stated.getAsDouble();
    }

    private TimeAxis timeColumn() throws ReadException {
        Heading heading = preamble.heading(layout.time());
        Optional<Double> seconds = layout.time() == table.timestampColumn() ? Optional.of(1.0) : heading.seconds();
        if (seconds.isEmpty()) {
            throw new ReadException("the time column is in \"" + heading.unit() + "\", not in s, ms or min");
        }
        double[] times = Arrays.stream(table.column(layout.time()))
                .map(time -> time * seconds.get())
                .toArray();
        for (int row = 0; row < times.length; row++) {
            if (Double.isNaN(times[row])) {
                throw new ReadException(table.line(row), "the row has no time");
            }
            if (row > 0 && times[row] < times[row - 1]) {
                throw new ReadException(
                        table.line(row),
                        "time runs back from " + Text.number(times[row - 1], 9) + " to " + Text.number(times[row], 9)
                                + " s");
            }
        }
        if (times[times.length - 1] == times[0]) {
            throw new ReadException("every row has the same time");
        }
        if (times[0] > EPOCH_SECONDS && times[0] < 100 * EPOCH_SECONDS) {
            start = Optional.of(Instant.ofEpochSecond(0, Math.round(times[0] * 1e6) * 1000));
        }
        return TimeAxis.of(times, export.map(found -> found.number("dt_s")).orElse(Double.NaN));
    }
}
