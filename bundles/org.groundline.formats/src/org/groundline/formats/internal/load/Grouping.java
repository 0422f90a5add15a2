package org.groundline.formats.internal.load;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.groundline.formats.internal.input.FileNames;
import org.groundline.processing.Channel;
import org.groundline.processing.Flag;
import org.groundline.processing.Source;
import org.groundline.processing.Station;
import org.groundline.processing.StationRecord;

/** Gathers the channels of one sensor and time into a record, from one file or from several. */
public final class Grouping {
    private static final Pattern SEED_CODE = Pattern.compile("[A-Z][HNLG][ENZ123]");

    /**
     * All that grouping needs to know of a channel, so that a batch need not keep the samples.
     *
     * @param sensor equal for channels that may share a record
     * @param file the input's name
     * @param role component and quantity, which a record takes from one file only
     * @param start seconds since 1970, or 0 for all channels of unknown start
     * @param duration its length in seconds
     */
    public record Key(String sensor, String file, String role, double start, double duration) {
        public static Key of(Channel channel) {
            return new Key(
                    sensorOf(channel),
                    channel.source().file(),
                    channel.component() + "\n" + channel.quantity(),
                    channel.start()
                            .map(time -> time.getEpochSecond() + time.getNano() / 1e9)
                            .orElse(0.0),
                    channel.samples().size() * channel.samples().dt());
        }

        private boolean mostlyOverlaps(Key later) {
            return start + duration - later.start >= Math.min(duration, later.duration) / 2;
        }
    }

    private Grouping() {}

    /** The records, in the order of their first channels. */
    public static List<StationRecord> records(List<Channel> channels) {
        return groups(channels.stream().map(Key::of).toList()).stream()
                .map(group ->
                        new StationRecord(group.stream().map(channels::get).toList()))
                .toList();
    }

    /** For each record the places of its channels in the list, ascending, and the records by their first place. */
    public static List<List<Integer>> groups(List<Key> keys) {
        List<List<Integer>> groups = new ArrayList<>();
        List<Integer> all = IntStream.range(0, keys.size()).boxed().toList();
        for (List<Integer> sensor : split(all, place -> keys.get(place).sensor)) {
            sensor.sort(Comparator.comparingDouble(place -> keys.get(place).start));
            int first = 0;
            for (int next = 1; next <= sensor.size(); next++) {
                if (next == sensor.size() || !keys.get(sensor.get(first)).mostlyOverlaps(keys.get(sensor.get(next)))) {
                    groups.addAll(withoutRepeats(sensor.subList(first, next), keys));
                    first = next;
                }
            }
        }
        groups.forEach(group -> group.sort(Comparator.naturalOrder()));
        groups.sort(Comparator.comparing(List::getFirst));
        return groups;
    }

    /** A second file with a component that the record has already is another version of it, and opens another record. */
    private static List<List<Integer>> withoutRepeats(List<Integer> places, List<Key> keys) {
        List<List<Integer>> groups = new ArrayList<>();
        Map<String, Integer> firstFree = new HashMap<>();
        for (List<Integer> file : split(places.stream().sorted().toList(), place -> keys.get(place).file)) {
            int group = file.stream()
                    .mapToInt(place -> firstFree.getOrDefault(keys.get(place).role, 0))
                    .max()
                    .orElse(0);
            if (group == groups.size()) {
                groups.add(new ArrayList<>());
            }
            groups.get(group).addAll(file);
            file.forEach(place -> firstFree.put(keys.get(place).role, group + 1));
        }
        return groups;
    }

    private static Collection<List<Integer>> split(List<Integer> places, Function<Integer, String> by) {
        Map<String, List<Integer>> parts = new LinkedHashMap<>();
        places.forEach(place -> parts.computeIfAbsent(by.apply(place), absent -> new ArrayList<>())
                .add(place));
        return parts.values();
    }

    private static String identity(Station station, Source source) {
        // In SMC the code may be the record's, and so differ for each component.
        if (source.format().equals("smc") && !station.name().isEmpty() && station.coordinates() != null) {
            return station.name() + station.coordinates();
        }
        String named = station.code().isEmpty() ? station.name() : station.code();
        return named.isEmpty() ? source.file() : named;
    }

    private static String sensorOf(Channel channel) {
        Station station = channel.station();
        Source source = channel.source();
        String component = channel.component();
        // Without a start, only the folder and the earthquake say that two files belong together.
        String occasion = channel.start().isPresent()
                ? ""
                : FileNames.folder(source.file())
                        + channel.earthquake()
                                .map(event -> event.name() + Objects.requireNonNullElse(event.origin(), Instant.EPOCH))
                                .orElse("");
        return String.join(
                "\n",
                source.format(),
                station.network(),
                identity(station, source),
                station.location(),
                SEED_CODE.matcher(component).matches() ? component.substring(0, 2) : "",
                Boolean.toString(channel.has(Flag.Kind.PROCESSED)),
                occasion);
    }
}
