package org.groundline.cli.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.formats.internal.event.EventFiles;
import org.groundline.formats.internal.input.Limits;
import org.groundline.formats.internal.load.ChannelFilter;
import org.groundline.formats.internal.load.Inputs;
import org.groundline.formats.internal.load.LoadResult;
import org.groundline.formats.internal.load.Loader;
import org.groundline.formats.internal.station.StationTable;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Channel;
import org.groundline.processing.Overrides;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.Progress;
import org.groundline.processing.ReadSettings;
import org.groundline.processing.SeismicEvent;
import org.groundline.processing.StationRecord;
import org.groundline.processing.StationRow;
import org.groundline.processing.Unit;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.ReadOptions;
import org.groundline.processing.text.Text;
import org.groundline.project.internal.report.Failures;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files to read, and what the user knows about them. */
final class InputOptions {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Records in any format, folders, or zip and gzip archives.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--channel",
            order = 10,
            paramLabel = "C",
            description = "Only this component: its label in the file, E, N or U, or an index from 0.")
    String channel = "";

    @Option(names = "--dt", order = 11, paramLabel = "S", description = "The time step, for files that state none.")
    @Nullable
    Double dt;

    @Option(
            names = "--unit",
            order = 12,
            paramLabel = "U",
            description = "The unit, for files that state none: cm/s2, m/s2, g, gal and the like.")
    @Nullable
    String unit;

    @Option(
            names = "--inventory",
            order = 13,
            paramLabel = "F",
            description = "A StationXML or SAC pole-zero file. One that lies beside the data is found unasked.")
    List<Path> inventories = new ArrayList<>();

    @Option(
            names = "--read",
            order = 14,
            paramLabel = "KEY=VALUE",
            description =
                    "Overrule what a file says; repeat it for more. The keys are format, dt, unit, start, station,"
                            + " latitude, longitude, components (E,N,U or 30,120,U), lines (5-404), layout (series or columns), count (ignore), gain (sensitivity, stages or counts per m/s2),"
                            + " from and to (UTC), and window (whole).")
    List<String> overrides = new ArrayList<>();

    @Option(
            names = "--event",
            order = 15,
            paramLabel = "E",
            description =
                    "The earthquake: a QuakeML, ComCat GeoJSON or event.json file, or"
                            + " \"time=… latitude=… longitude=… depth=… magnitude=…\". A file beside the data or one folder up is found unasked.")
    String event = "";

    @Option(
            names = "--stations",
            order = 16,
            paramLabel = "F",
            description =
                    "A table with the columns station, latitude, longitude and, where known, elevation_m, vs30_m_s,"
                            + " azimuth_error_deg, east_cm, north_cm and up_cm.")
    @Nullable
    Path stations;

    /** The files that the options name. */
    List<Path> metadataFiles() {
        List<Path> files = new ArrayList<>(inventories);
        Path table = stations;
        if (table != null) {
            files.add(table);
        }
        if (new File(event).isFile()) {
            files.add(Path.of(event));
        }
        return files;
    }

    ChannelFilter filter() {
        return new ChannelFilter(channel);
    }

    ReadOptions readOptions(Catalogue catalogue) {
        ReadOptions options = ReadOptions.NONE.withSettings(ReadSettings.NONE
                .withOverrides(overrides(catalogue))
                .withEvents(events())
                .withStations(stationRows()));
        Double step = dt;
        if (step != null) {
            if (!(step > 0) || step.isInfinite()) {
                throw new UsageException("--dt " + Text.number(step) + " is not allowed; it must be above 0 s");
            }
            options = options.withDt(step);
        }
        String spelling = unit;
        if (spelling != null) {
            options = options.withUnit(Unit.parse(spelling)
                    .orElseThrow(() -> new UsageException(
                            "--unit " + spelling + " is not known; write it like cm/s2, m/s2, g or gal")));
        }
        try {
            return inventories.isEmpty() ? options : options.withInventories(new Inputs().inventories(inventories));
        } catch (ReadException refusal) {
            throw new UsageException("--inventory " + refusal.getMessage());
        }
    }

    private Overrides overrides(Catalogue catalogue) {
        Overrides all;
        try {
            all = Overrides.parse(overrides.stream()
                    .flatMap(words -> Stream.of(words.strip().split("\\s+(?=[a-z]+=)")))
                    .toList());
        } catch (ProcessingException refusal) {
            throw new UsageException("--read: " + refusal.getMessage());
        }
        if (all.text(Overrides.Key.LATITUDE).isEmpty()
                != all.text(Overrides.Key.LONGITUDE).isEmpty()) {
            throw new UsageException("--read: latitude= and longitude= must be given together");
        }
        if (all.dt().isPresent() && !Limits.isStep(all.dt().getAsDouble())) {
            throw new UsageException(
                    "--read: dt=" + all.text(Overrides.Key.DT) + " is not allowed; it must be " + Limits.STEPS);
        }
        try {
            if (all.format().isPresent()) {
                new Loader(catalogue).readerNamed(all.format().get());
            }
        } catch (ReadException refusal) {
            throw new UsageException(Failures.message(refusal));
        }
        return all;
    }

    private List<SeismicEvent> events() {
        try {
            return event.isBlank() ? List.of() : EventFiles.given(event);
        } catch (ReadException refusal) {
            throw new UsageException("--event " + refusal.getMessage());
        }
    }

    private List<StationRow> stationRows() {
        Path table = stations;
        try {
            return table == null ? List.of() : StationTable.read(table);
        } catch (ReadException refusal) {
            throw new UsageException("--stations " + refusal.getMessage());
        }
    }

    /** Reads the records. What cannot be read goes to the findings. */
    List<StationRecord> load(Catalogue catalogue, Findings findings) {
        return load(catalogue, findings, readOptions(catalogue), file -> false);
    }

    /** The same with other options, passing over some files. */
    List<StationRecord> load(Catalogue catalogue, Findings findings, ReadOptions options, Predicate<Path> skipped) {
        LoadResult loaded = new Loader(catalogue).load(paths, skipped, options, Progress.NONE);
        loaded.failures().forEach(failure -> findings.fail(failure.file(), failure.message()));
        return loaded.records();
    }

    /** The chosen ones among a record's channels. That there is none goes to the findings. */
    List<Channel> choose(List<Channel> channels, Findings findings) {
        List<Channel> chosen = filter().select(channels);
        if (chosen.isEmpty()) {
            findings.fail(channels.getFirst().source().file(), filter().refusal(channels));
        }
        return chosen;
    }
}
