package org.groundline.formats.internal.sac;

import static org.groundline.formats.internal.sac.SacFile.number;
import static org.groundline.formats.internal.sac.SacFile.optional;
import static org.groundline.formats.internal.sac.SacFile.text;

import edu.sc.seis.seisFile.sac.SacConstants;
import edu.sc.seis.seisFile.sac.SacHeader;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.formats.internal.files.ExportNotes;
import org.groundline.formats.internal.input.TimeSteps;
import org.groundline.formats.internal.station.Calibration;
import org.groundline.formats.internal.station.SampleKind;
import org.groundline.formats.internal.station.SeedId;
import org.groundline.formats.internal.text.Earthquakes;
import org.groundline.formats.internal.text.Places;
import org.groundline.formats.internal.text.Resampling;
import org.groundline.processing.Channel;
import org.groundline.processing.Coordinates;
import org.groundline.processing.Earthquake;
import org.groundline.processing.Flag;
import org.groundline.processing.Orientation;
import org.groundline.processing.Overrides;
import org.groundline.processing.Quantity;
import org.groundline.processing.Series;
import org.groundline.processing.SiteFacts;
import org.groundline.processing.Station;
import org.groundline.processing.Unit;
import org.groundline.processing.io.Input;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.ReadOptions;
import org.groundline.processing.text.Text;

/** What a SAC header means. IDEP names a quantity, but real files do not keep to its unit, and SCALE is never applied. */
final class SacChannel {
    /** No earthquake is this deep in km, so the depth is in metres, as in older files. */
    private static final double DEEPEST_KM = 800;

    private static final double LONGEST_OFFSET = 1e10;

    private final SacFile file;
    private final SacHeader header;

    SacChannel(SacFile file) {
        this.file = file;
        this.header = file.header();
    }

    Channel read(Input input, ReadOptions options) throws ReadException {
        Channel raw = asStored(options);
        if (text(header.getKuser0()).equals(SacWriter.MARK)) {
            return exported(raw);
        }
        Quantity declared = switch (header.getIdep()) {
            case SacConstants.IACC -> Quantity.ACCELERATION;
            case SacConstants.IVEL -> Quantity.VELOCITY;
            case SacConstants.IDISP -> Quantity.DISPLACEMENT;
            default -> Quantity.COUNTS;
        };
        Quantity supplied = options.unit().map(Unit::quantity).orElse(Quantity.COUNTS);
        // Converted files often lie beside the metadata of their counts, whose gain must not be applied twice.
        var calibration = new Calibration(input, options, true);
        boolean mayBeCounts = declared == Quantity.COUNTS
                && (supplied == Quantity.COUNTS && raw.storedPeak() > 1 || calibration.knowsGain(raw));
        boolean consulted = mayBeCounts
                || !options.inventories().isEmpty()
                || options.overrides().keys().contains(Overrides.Key.GAIN)
                || SampleKind.of(raw) == SampleKind.COUNTS;
        Channel channel = consulted ? calibration.apply(raw, statesDirection(raw)) : raw;
        if (channel.quantity() != Quantity.COUNTS || options.overrides().gain().isPresent()) {
            return channel;
        }
        double scale = optional(header.getScale()).orElse(1.0);
        if (scale != 0 && scale != 1) {
            // Some programs mean it as a factor, others as a divisor, and SAC itself never applies it.
            channel = channel.toBuilder()
                    .flag(Flag.of(
                            Flag.Kind.INFO,
                            "the header's SCALE of " + Text.number(scale)
                                    + " is not applied; give the counts per m/s² with --read gain="))
                    .build();
        }
        if (options.overrides().unit().isPresent()) {
            return channel;
        }
        if (declared != Quantity.COUNTS && supplied != Quantity.COUNTS && supplied != declared) {
            throw new ReadException("the header says " + declared.key() + ", but the unit supplied is one of "
                    + supplied.key() + "; --read unit= overrules the header");
        }
        if (supplied == Quantity.COUNTS && !consulted) {
            String said = declared == Quantity.COUNTS ? "" : "says " + declared.key() + " but ";
            return noted(channel, "the header " + said + "states no unit: supply one (--unit)");
        }
        return channel;
    }

    /** A header whose angles contradict the channel's code states no direction. */
    private boolean statesDirection(Channel raw) {
        Orientation stated = statedOrientation();
        return !stated.words().isEmpty() && raw.orientation().words().equals(stated.words())
                || raw.orientation().hasAzimuth() && stated.azimuth() > 0;
    }

    private static Channel noted(Channel channel, String note) {
        return channel.toBuilder().flag(Flag.of(Flag.Kind.NOTE, note)).build();
    }

    private Channel asStored(ReadOptions options) throws ReadException {
        int count = header.getNpts();
        double[] values = file.values();
        boolean precise = file.footer().length > 0;
        double begin = precise ? file.footer()[1] : optional(header.getB()).orElse(0.0);
        Channel.Builder channel;
        if (SacFile.isUneven(header)) {
            begin = values[count];
            channel = Resampling.channel(
                    Quantity.COUNTS, Arrays.copyOfRange(values, count, 2 * count), Arrays.copyOf(values, count));
        } else {
            channel = Channel.builder(Quantity.COUNTS, Series.of(step(options), values));
        }
        if (file.surplus() > 0) {
            channel.flag(Flag.of(
                    Flag.Kind.NOTE,
                    file.surplus() + " values after the " + count
                            + " that the header declares were left out; --read count=ignore takes them"));
        }
        var id = new SeedId(
                text(header.getKnetwk()), text(header.getKstnm()), text(header.getKhole()), text(header.getKcmpnm()));
        Orientation direction = orientation(id);
        if (!statedOrientation().words().isEmpty()
                && !statedOrientation().words().equals(direction.words())
                && options.overrides().components().isEmpty()) {
            channel.flag(Flag.of(
                    Flag.Kind.INFO,
                    "the header's angles say " + statedOrientation().words() + ", against the code " + id.channel()
                            + "; " + direction.words() + " is used, and --read components= decides"));
        }
        optional(header.getStel())
                .ifPresent(metres -> channel.site(SiteFacts.NONE.withElevation(OptionalDouble.of(metres))));
        return channel.station(new Station(
                        id.network(), id.station(), id.location(), "", place(header.getStla(), header.getStlo())))
                .component(id.channel(), direction)
                .start(time(begin))
                .earthquake(earthquake())
                .magnitudeType(SacMagnitudes.type(header.getImagtyp()))
                .build();
    }

    private double step(ReadOptions options) throws ReadException {
        double delta = number(header.getDelta());
        if (Double.isNaN(delta) || options.overrides().dt().isPresent()) {
            return options.dt().orElseThrow(ReadException::missingTimeStep);
        }
        if (!(delta > 0) || Double.isInfinite(delta)) {
            throw new ReadException("the time step DELTA is " + Text.number(delta) + "; give another (--read dt=)");
        }
        boolean precise = file.footer().length > 0 && Math.abs(file.footer()[0] / delta - 1) < 1e-6;
        return precise && file.footer()[0] != header.getDelta() ? file.footer()[0] : TimeSteps.ofFloat(delta);
    }

    private Channel exported(Channel raw) throws ReadException {
        Unit unit = Unit.parse(text(header.getKuser1()))
                .orElseThrow(() -> new ReadException("the unit in KUSER1 is missing or unknown"));
        Channel.Builder channel = raw.toBuilder()
                .samples(unit.quantity(), raw.samples().times(unit.factor()))
                .storedUnit(unit)
                .initial(
                        optional(header.getUser0()).orElse(0.0),
                        optional(header.getUser1()).orElse(0.0))
                .component(raw.component(), statedOrientation());
        if (header.getUser2() != 0) {
            channel.flag(ExportNotes.PROCESSED);
        }
        return (text(header.getKuser2()).equals(SacWriter.NO_TIME) ? channel.start(null) : channel).build();
    }

    private Orientation statedOrientation() {
        return new Orientation((number(header.getCmpaz()) + 360) % 360, number(header.getCmpinc()) - 90);
    }

    private Orientation orientation(SeedId id) {
        Orientation stated = statedOrientation();
        Orientation implied = id.orientation();
        // Some programs fill both angles with zero, or write SEED's dip where the angle from up belongs.
        boolean contradictory = implied.isHorizontal() && !stated.isHorizontal()
                || implied.isVertical() && !(stated.isVertical() && stated.dip() >= -90);
        if (contradictory) {
            return implied.isHorizontal() && stated.azimuth() > 0 ? Orientation.horizontal(stated.azimuth()) : implied;
        }
        return stated.isHorizontal() && Double.isNaN(stated.azimuth()) && implied.hasAzimuth() ? implied : stated;
    }

    private @Nullable Earthquake earthquake() {
        Coordinates epicentre = place(header.getEvla(), header.getEvlo());
        Instant origin = time(number(header.getO()));

        double depth = number(header.getEvdp());
        return Earthquakes.of(
                text(header.getKevnm()),
                origin,
                epicentre,
                depth > DEEPEST_KM ? depth / 1000 : depth,
                number(header.getMag()));
    }

    private static @Nullable Coordinates place(float latitude, float longitude) {
        return Places.of(number(latitude), number(longitude));
    }

    /** The reference time plus so many seconds, to the microsecond; null where either is not set. */
    private @Nullable Instant time(double seconds) {
        int year = header.getNzyear();
        if (year < 0 || year > 9999 || !(Math.abs(seconds) < LONGEST_OFFSET)) {
            return null;
        }
        try {
            return LocalDate.ofYearDay(year < 100 ? year + 1900 : year, header.getNzjday())
                    .atTime(header.getNzhour(), header.getNzmin())
                    .toInstant(ZoneOffset.UTC)
                    .plusMillis(1000L * Math.max(0, header.getNzsec()) + Math.max(0, header.getNzmsec()))
                    .plus(Math.round(seconds * 1e6), ChronoUnit.MICROS);
        } catch (DateTimeException unset) {
            return null;
        }
    }
}
