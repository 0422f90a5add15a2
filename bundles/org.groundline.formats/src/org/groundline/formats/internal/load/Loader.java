package org.groundline.formats.internal.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundline.formats.internal.files.SafeText;
import org.groundline.formats.internal.input.Limits;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Channel;
import org.groundline.processing.Progress;
import org.groundline.processing.Source;
import org.groundline.processing.io.Input;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.ReadOptions;
import org.groundline.processing.io.RecordReader;
import org.groundline.processing.io.RecordReader.Confidence;

/** Turns files into records, with whichever reader is surest of each. It keeps no state, so threads may share one. */
public final class Loader {
    private final Catalogue catalogue;

    private record Outcome(List<ChannelHeader> channels, List<LoadFailure> failures) {}

    public Loader(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Reads files, folders and archives. One that fails does not stop the others. */
    public LoadResult load(List<Path> paths, ReadOptions options, Progress progress) {
        return load(paths, file -> false, options, progress);
    }

    /** The same, passing over some files. */
    public LoadResult load(List<Path> paths, Predicate<Path> skipped, ReadOptions options, Progress progress) {
        return load(paths, skipped, options, ChannelHeader::withSamples, progress);
    }

    /** The same records without their samples (see {@link ChannelHeader#of}), so that any number of them fit in memory. */
    public LoadResult survey(List<Path> paths, ReadOptions options, Progress progress) {
        return load(paths, file -> false, options, ChannelHeader::of, progress);
    }

    private LoadResult load(
            List<Path> paths,
            Predicate<Path> skipped,
            ReadOptions options,
            Function<Channel, ChannelHeader> kept,
            Progress progress) {
        Listing listing = new Inputs().list(paths, progress).without(skipped);
        var done = new AtomicInteger();
        // One direction for each of several files goes by the order in which they were named.
        boolean oneEach = options.overrides()
                .components()
                .filter(given -> given.entries().size() == paths.size()
                        && listing.inputs().size() == paths.size())
                .isPresent();
        List<Outcome> outcomes = IntStream.range(0, listing.inputs().size())
                .parallel()
                .mapToObj(place -> {
                    Outcome outcome = attempt(
                            listing.inputs().get(place),
                            options,
                            oneEach ? OptionalInt.of(place) : OptionalInt.empty(),
                            kept);
                    progress.report(
                            done.incrementAndGet() / (double) listing.inputs().size());
                    return outcome;
                })
                .toList();
        List<ChannelHeader> channels = new ArrayList<>();
        List<LoadFailure> failures = new ArrayList<>(listing.failures());
        for (Outcome outcome : outcomes) {
            channels.addAll(outcome.channels);
            failures.addAll(outcome.failures);
        }
        if (channels.isEmpty() && failures.isEmpty()) {
            paths.forEach(path -> failures.add(new LoadFailure(path.toString(), "there are no records in it", false)));
        }
        return new LoadResult(ChannelHeader.records(channels), failures);
    }

    private Outcome attempt(
            Input input, ReadOptions options, OptionalInt place, Function<Channel, ChannelHeader> kept) {
        try {
            return new Outcome(read(input, options, place).stream().map(kept).toList(), List.of());
        } catch (ReadException refusal) {
            return new Outcome(List.of(), List.of(LoadFailure.of(input.name(), refusal)));
        }
    }

    /**
     * The channels of one input; none for a side file that was met in a folder or an archive.
     *
     * @throws ReadException for every way in which reading can fail
     */
    public List<Channel> read(Input input, ReadOptions options) throws ReadException {
        return read(input, options, OptionalInt.empty());
    }

    private List<Channel> read(Input input, ReadOptions options, OptionalInt place) throws ReadException {
        boolean met = input instanceof StoredInput stored && stored.met();
        try {
            ReadOptions own = StoredSettings.optionsFor(input, options);
            return new FileReading(input, own, place, snapshot -> read(reader(snapshot, own, met), snapshot, own))
                    .channels();
        } catch (ReadException refusal) {
            if (met && refusal.isSideFile()) {
                return List.of();
            }
            throw StoredSettings.explained(refusal, options);
        } catch (IOException failure) {
            throw new ReadException(SafeText.cause(failure));
        } catch (UncheckedIOException failure) {
            throw new ReadException(SafeText.cause(failure.getCause()));
        } catch (OutOfMemoryError full) {
            throw outOfMemory();
        }
    }

    static ReadException outOfMemory() {
        return new ReadException("there is not enough memory to read it: Java may use "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MiB");
    }

    private RecordReader reader(Input input, ReadOptions options, boolean met) throws ReadException {
        Optional<String> format = options.overrides().format();
        if (format.isEmpty()) {
            return detect(input, met);
        }
        if (met
                && catalogue.readers().stream()
                        .allMatch(reader -> confidence(reader, input).compareTo(Confidence.POSSIBLE) <= 0)) {
            SideFiles.refuseIfKnown(input, met);
        }
        return readerNamed(format.get());
    }

    /** @throws ReadException listing the formats, where none has this name */
    public RecordReader readerNamed(String format) throws ReadException {
        return catalogue.readers().stream()
                .filter(reader -> reader.name().equals(format))
                .findFirst()
                .orElseThrow(() -> new ReadException("--read format=" + format + " is not known; the formats are "
                        + catalogue.readers().stream()
                                .map(RecordReader::name)
                                .sorted()
                                .collect(Collectors.joining(", "))));
    }

    private RecordReader detect(Input input, boolean met) throws ReadException {
        RecordReader surest = null;
        Confidence best = Confidence.NO;
        boolean empty = !input.bytes().hasRemaining();
        for (RecordReader reader : catalogue.readers()) {
            Confidence confidence = empty || best == Confidence.CERTAIN ? Confidence.NO : confidence(reader, input);
            if (confidence.compareTo(best) > 0) {
                best = confidence;
                surest = reader;
            }
        }
        if (best.compareTo(Confidence.POSSIBLE) <= 0) {
            SideFiles.refuseIfKnown(input, met);
        }
        if (surest == null) {
            throw new ReadException(
                    empty ? "the file is empty" : "the content is in no known format, and is not columns of numbers");
        }
        return surest;
    }

    /** A plug-in's reader that stumbles over a file of another format must not keep it from being read. */
    private static Confidence confidence(RecordReader reader, Input input) {
        try {
            return reader.detect(input);
        } catch (RuntimeException stumble) {
            return Confidence.NO;
        }
    }

    private static List<Channel> read(RecordReader reader, Snapshot input, ReadOptions options) throws ReadException {
        List<Channel> raw;
        try {
            raw = reader.read(input, options);
        } catch (CancellationException | UncheckedIOException notTheContent) {
            throw notTheContent;
        } catch (RuntimeException | StackOverflowError failure) {
            throw new ReadException("the file looks like " + reader.title() + " but is damaged ("
                    + SafeText.line(Objects.toString(failure.getMessage(), "unexpected content")) + ")");
        }
        if (raw.isEmpty()) {
            throw new ReadException("the file looks like " + reader.title() + " but holds no samples");
        }
        Limits.channels(raw.size());
        String checksum = input.sha256();
        List<Channel> channels = new ArrayList<>();
        for (Channel channel : raw) {
            int index = channel.source() == Source.NONE
                    ? channels.size()
                    : channel.source().index();
            channels.add(channel.toBuilder()
                    .source(new Source(input.name(), reader.name(), index, checksum))
                    .build());
        }
        return channels;
    }
}
