package org.groundline.formats.internal.station;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.groundline.formats.internal.input.Surroundings;
import org.groundline.processing.Channel;
import org.groundline.processing.Coordinates;
import org.groundline.processing.Flag;
import org.groundline.processing.Orientation;
import org.groundline.processing.Quantity;
import org.groundline.processing.Station;
import org.groundline.processing.Unit;
import org.groundline.processing.io.Input;
import org.groundline.processing.io.ReadOptions;

/** Gives counts their gain, place and direction from the metadata that the user supplies or that lie beside the data. */
public final class Calibration {
    private final Inventory supplied;
    private final Input data;
    private final ReadOptions options;
    private final boolean partialIds;

    /**
     * A calibration for the channels of one file.
     *
     * @param partialIds whether an empty network or location means unknown, as in SAC, and not blank, as in miniSEED
     */
    public Calibration(Input data, ReadOptions options, boolean partialIds) {
        this.supplied = Inventory.supplied(options);
        this.data = data;
        this.options = options;
        this.partialIds = partialIds;
    }

    /** The channel in ground units, or still in counts with a note on what is missing. */
    public Channel apply(Channel counts) {
        Station station = counts.station();
        var id = new SeedId(station.network(), station.code(), station.location(), counts.component());
        Instant start = counts.start().isPresent() ? counts.start().get() : null;
        Optional<Epoch> named = supplied.find(id, start, partialIds);
        Optional<Epoch> epoch = named.filter(Epoch::hasGain)
                .or(() -> nearest(data, inventory -> inventory.find(id, start, partialIds)))
                .or(() -> named);
        Channel.Builder channel = counts.toBuilder();
        epoch.ifPresent(found -> describe(channel, counts, found));
        Optional<Unit> gain = epoch.filter(Epoch::hasGain)
                .flatMap(found -> Unit.parse(found.inputUnit()).flatMap(input -> unitOfACount(found, input)));
        if (gain.isPresent()) {
            Unit unit = gain.get();
            return channel.samples(unit.quantity(), counts.samples().map(count -> count * unit.factor()))
                    .stored(counts.storedCount(), counts.storedPeak() * Math.abs(unit.factor()))
                    .build();
        }
        Quantity claimed = options.unit().map(Unit::quantity).orElse(Quantity.COUNTS);
        if (claimed == Quantity.COUNTS) {
            String cause = epoch.map(Calibration::whyNoGain)
                    .or(() -> supplied.trouble(id))
                    .or(() -> nearest(data, inventory -> inventory.trouble(id)))
                    .orElse("no gain was found for " + id);
            channel.flag(Flag.of(
                    Flag.Kind.NOTE,
                    cause + ": supply a StationXML or pole-zero file (--inventory), or the unit (--unit)"));
        } else if (claimed == Quantity.ACCELERATION && id.isSeismometer()) {
            channel.flag(Flag.of(
                    Flag.Kind.NOTE,
                    "the code " + id.channel() + " is a seismometer's, yet the unit supplied is one of acceleration"));
        }
        return channel.build();
    }

    /** The first answer from the metadata beside an input, and then from those beside each archive around it. */
    private static <T> Optional<T> nearest(Input input, Function<Inventory, Optional<T>> question) {
        return question.apply(Inventory.beside(input))
                .or(() -> Surroundings.archiveOf(input).flatMap(archive -> nearest(archive, question)));
    }

    private static void describe(Channel.Builder channel, Channel counts, Epoch epoch) {
        Station station = counts.station();
        Coordinates place = epoch.coordinates() != null ? epoch.coordinates() : station.coordinates();
        channel.station(new Station(station.network(), station.code(), station.location(), epoch.site(), place));
        Orientation direction = epoch.orientation();
        // Rotating a SAC file changes its header and not the metadata, so an angle in the header comes first.
        boolean implied = counts.orientation().equals(epoch.id().orientation());
        if (implied && (direction.isVertical() || direction.hasAzimuth())) {
            channel.component(counts.component(), direction);
        }
    }

    private static Optional<Unit> unitOfACount(Epoch epoch, Unit input) {
        double factor = input.factor() / epoch.sensitivity();
        if (input.quantity() == Quantity.DISPLACEMENT && epoch.id().isAccelerometer()) {
            // Described per metre, an accelerometer's sensitivity holds only at its stated frequency.
            double omega = 2 * Math.PI * epoch.frequency();
            return omega > 0 ? Optional.of(new Unit(Quantity.ACCELERATION, factor * omega * omega)) : Optional.empty();
        }
        boolean flat = input.quantity() != Quantity.DISPLACEMENT || !epoch.id().isSeismometer();
        return flat ? Optional.of(new Unit(input.quantity(), factor)) : Optional.empty();
    }

    private static String whyNoGain(Epoch epoch) {
        return epoch.hasGain()
                ? "the sensitivity of " + epoch.id() + " is per " + epoch.inputUnit() + ", which gives no flat gain"
                : "the metadata for " + epoch.id() + " state no sensitivity with its unit";
    }
}
