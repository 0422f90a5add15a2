package org.groundline.formats.internal.load;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.groundline.processing.Channel;

/**
 * The choice of one component: by its label in the file; failing that by {@code E}, {@code N} or {@code U}; failing
 * that by its index from 0.
 *
 * @param wanted what the user typed; empty for every channel
 */
public record ChannelFilter(String wanted) {
    public static final ChannelFilter ALL = new ChannelFilter("");

    public ChannelFilter {
        wanted = wanted.strip();
    }

    /** The chosen channels of one record. Where a label matches, a letter or an index that reads the same does not. */
    public List<Channel> select(List<Channel> channels) {
        if (wanted.isEmpty()) {
            return channels;
        }
        String upper = wanted.toUpperCase(Locale.ROOT);
        String letter = upper.equals("Z") ? "U" : upper;
        List<Predicate<Channel>> readings = List.of(
                channel -> channel.component().equalsIgnoreCase(wanted),
                channel -> channel.orientation().letter().filter(letter::equals).isPresent(),
                channel -> Integer.toString(channel.source().index()).equals(wanted));
        return readings.stream()
                .map(reading -> channels.stream().filter(reading).toList())
                .filter(chosen -> !chosen.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Why none of these channels was chosen, with what there is to choose from. */
    public String refusal(List<Channel> channels) {
        return "there is no channel " + wanted + "; the channels are "
                + channels.stream()
                        .map(channel -> (channel.component() + " (index "
                                        + channel.source().index() + ")")
                                .strip())
                        .distinct()
                        .collect(Collectors.joining(", "));
    }
}
