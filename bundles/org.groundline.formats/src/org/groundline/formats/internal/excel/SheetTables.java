package org.groundline.formats.internal.excel;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.groundline.formats.internal.columns.OtherTables;
import org.groundline.formats.internal.columns.Tables;
import org.groundline.formats.internal.input.Limits;
import org.groundline.formats.internal.input.TextDecoding;
import org.groundline.formats.internal.text.AgencyHeader;
import org.groundline.formats.internal.text.Directions;
import org.groundline.formats.internal.text.Lines;
import org.groundline.processing.Channel;
import org.groundline.processing.Flag;
import org.groundline.processing.Orientation;
import org.groundline.processing.Source;
import org.groundline.processing.Station;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.ReadOptions;

/** Gathers the channels of a workbook's sheets, and tells of the sheets that may hold samples and were not read. */
final class SheetTables {
    /** A sheet of fewer numbers is a cover or notes. */
    private static final int FEWEST_NUMBERS = 50;

    private static final Pattern NUMBER = Pattern.compile("(?<![^\t\n])[-+]?\\.?\\d");
    private static final int SNIFFED_BYTES = 1 << 16;
    private static final int MOST_NAMED = 10;

    private final String fileStem;
    private final ReadOptions options;
    private final List<Read> read = new ArrayList<>();
    private final List<Unread> unread = new ArrayList<>();
    private int count;

    private record Read(String sheet, List<Channel> channels, boolean small) {}

    private record Unread(String sheet, ReadException cause, boolean small) {
        boolean mayHoldSamples() {
            return !small && !cause.isSideFile();
        }
    }

    SheetTables(String fileStem, ReadOptions options) {
        this.fileStem = fileStem;
        this.options = options;
    }

    void add(SheetText sheet) throws ReadException {
        if (sheet.text().length == 0) {
            return;
        }
        String head = TextDecoding.head(ByteBuffer.wrap(sheet.text()), SNIFFED_BYTES);
        boolean small = NUMBER.matcher(head).results().count() < FEWEST_NUMBERS;
        List<Channel> channels;
        try {
            OtherTables.refuse(ByteBuffer.wrap(sheet.text()));
            channels = AgencyHeader.warnedIfLost(
                    new Tables(fileStem, options).read(sheet.text()), ByteBuffer.wrap(sheet.text()), options);
        } catch (ReadException refusal) {
            unread.add(
                    sheet.uncomputed().isEmpty() || refusal.isSideFile()
                            ? new Unread(sheet.name(), refusal, small)
                            : new Unread(sheet.name(), new ReadException(uncomputed(sheet)), false));
            return;
        }
        count = Limits.channels((long) count + channels.size());
        read.add(new Read(
                sheet.name(),
                sheet.uncomputed().isEmpty() ? channels : flagged(channels, Flag.Kind.NOTE, uncomputed(sheet)),
                small));
    }

    List<Channel> channels() throws ReadException {
        boolean anyLarge =
                read.stream().anyMatch(sheet -> !sheet.small) || unread.stream().anyMatch(Unread::mayHoldSamples);
        List<Read> records =
                read.stream().filter(sheet -> !sheet.small || !anyLarge).toList();
        if (records.isEmpty()) {
            throw refusal();
        }
        List<Channel> channels = new ArrayList<>();
        for (Read sheet : records) {
            int first = channels.stream()
                    .mapToInt(channel -> channel.source().index() + 1)
                    .max()
                    .orElse(0);
            sheet.channels.forEach(channel -> channels.add(named(channel, sheet, records.size() > 1)
                    .source(new Source("", "", first + channel.source().index(), ""))
                    .build()));
        }
        List<Channel> told = channels;
        for (Read sheet : read.stream()
                .filter(each -> each.small && anyLarge)
                .limit(MOST_NAMED)
                .toList()) {
            told = flagged(
                    told,
                    Flag.Kind.INFO,
                    "the sheet " + Lines.quote(sheet.sheet) + " was left out: it holds few numbers");
        }
        for (Unread sheet :
                unread.stream().filter(Unread::mayHoldSamples).limit(MOST_NAMED).toList()) {
            told = flagged(
                    told,
                    Flag.Kind.NOTE,
                    "the sheet " + Lines.quote(sheet.sheet) + " was left out: " + sheet.cause.getMessage());
        }
        return told;
    }

    /** A sheet's name is the direction of its only component, or else tells its record from those of other sheets. */
    private Channel.Builder named(Channel channel, Read sheet, boolean several) {
        Orientation direction = Directions.of(sheet.sheet);
        boolean alone = sheet.channels.stream().allMatch(other -> other.source().index() == 0);
        // A number, or the letter of a lone sheet, may mean anything.
        boolean telling = !sheet.sheet.matches("[\\d.]+") && (several || sheet.sheet.length() > 1);
        if (alone && (direction.isVertical() || direction.hasAzimuth()) && telling) {
            return channel.orientation().equals(Orientation.UNKNOWN)
                    ? channel.toBuilder().component(sheet.sheet, direction)
                    : channel.toBuilder();
        }
        boolean oneOfARecord = alone
                && !channel.orientation().equals(Orientation.UNKNOWN)
                && read.stream()
                                .filter(other ->
                                        other.channels.getFirst().orientation().equals(channel.orientation()))
                                .count()
                        == 1;
        return several && !oneOfARecord && channel.station().code().equals(fileStem)
                ? channel.toBuilder().station(Station.of(fileStem + " " + sheet.sheet))
                : channel.toBuilder();
    }

    private ReadException refusal() {
        Optional<Unread> likeliest = unread.stream()
                .min(Comparator.comparing((Unread sheet) -> !sheet.mayHoldSamples())
                        .thenComparing(sheet -> !sheet.cause.isSideFile()));
        if (likeliest.isEmpty()) {
            return new ReadException("the workbook is empty");
        }
        ReadException cause = likeliest.get().cause;
        return cause.isSideFile() || cause.needsTimeStep()
                ? cause
                : new ReadException("in the sheet " + Lines.quote(likeliest.get().sheet) + ", " + cause.getMessage());
    }

    private static String uncomputed(SheetText sheet) {
        return "the formula in cell " + sheet.uncomputed()
                + " has no stored value: open the workbook in a spreadsheet and save it";
    }

    private static List<Channel> flagged(List<Channel> channels, Flag.Kind kind, String message) {
        return channels.stream()
                .map(channel -> channel.toBuilder().flag(Flag.of(kind, message)).build())
                .toList();
    }
}
