package org.groundline.batch.internal.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.groundline.formats.internal.load.ChannelFilter;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Channel;
import org.groundline.processing.Coordinates;
import org.groundline.processing.Flag;
import org.groundline.processing.Orientation;
import org.groundline.processing.Quantity;
import org.groundline.processing.Recipe;
import org.groundline.processing.Series;
import org.groundline.processing.Station;
import org.groundline.processing.io.Input;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.ReadOptions;
import org.groundline.processing.io.RecordReader;
import org.groundline.processing.io.RecordWriter;
import org.groundline.processing.step.BuiltInRecipe;
import org.groundline.processing.step.Step;
import org.groundline.project.internal.recipes.RecipeChoice;
import org.groundline.project.internal.recipes.SeriesChoice;

/** Small generated records in a format of the tests' own, whose station names can be anything. */
final class Network implements Catalogue, RecordReader {
    private static final String MARK = "generated-record";
    private static final double DT = 0.02;
    private static final int SAMPLES = 2500;

    /** A station's three channels move by this much east and north, in cm, and not at all upward. */
    static final double EAST = 30;

    static final double NORTH = -40;

    private final Catalogue installed = Catalogue.onClassPath();

    /** Writes one file that holds the components named by their letters. */
    static Path write(Path file, String station, String components, int seed) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, String.join("\n", MARK, station, components, Integer.toString(seed)));
    }

    /** Writes so many stations of three components. */
    static Path write(Path folder, int stations) throws IOException {
        for (int i = 0; i < stations; i++) {
            write(folder.resolve("s" + i + ".rec"), "S" + i, "ENU", i);
        }
        return folder;
    }

    BatchOptions options(String... steps) {
        return new BatchOptions(
                ReadOptions.NONE,
                ChannelFilter.ALL,
                RecipeChoice.of(Recipe.parse(steps)),
                writer("csv").orElseThrow(),
                new double[] {0.5, 1, 5},
                new double[] {0.05},
                false,
                false,
                false,
                SeriesChoice.NONE);
    }

    @Override
    public String name() {
        return "generated";
    }

    @Override
    public String title() {
        return "Generated record";
    }

    @Override
    public Confidence detect(Input input) {
        return text(input).startsWith(MARK) ? Confidence.CERTAIN : Confidence.NO;
    }

    @Override
    public List<Channel> read(Input input, ReadOptions options) throws ReadException {
        String[] lines = text(input).split("\n");
        if (lines.length < 4) {
            throw new ReadException(lines.length, "the file ends early");
        }
        int seed = Integer.parseInt(lines[3]);
        var station = new Station("XX", lines[1], "", "", new Coordinates(24 + seed / 50.0, 121 + seed % 3 / 10.0));
        return lines[2].chars()
                .mapToObj(letter -> channel(station, (char) letter, seed))
                .toList();
    }

    /** The letter C gives counts, and D an east component that bears a warning. */
    private static Channel channel(Station station, char letter, int seed) {
        var random = new Random(seed * 100L + letter);
        double offset = letter == 'E' ? EAST : letter == 'N' ? NORTH : 0;
        double[] samples = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            double time = i * DT - 12;
            double pulse = offset * 2 * Math.PI / 16 * Math.sin(2 * Math.PI * time / 4);
            double waves = 40 * Math.sin(2 * Math.PI * 3 * time) * Math.pow(Math.sin(Math.PI * time / 4), 2);
            samples[i] = 1 + 1e-4 * random.nextGaussian() + (time > 0 && time < 4 ? pulse + waves : 0);
        }
        Orientation direction = letter == 'U' ? Orientation.UP : letter == 'N' ? Orientation.NORTH : Orientation.EAST;
        Channel.Builder channel = Channel.builder(
                        letter == 'C' ? Quantity.COUNTS : Quantity.ACCELERATION, Series.of(DT, samples))
                .station(station)
                .component(String.valueOf(letter), direction)
                .start(Instant.EPOCH);
        return (letter == 'D' ? channel.flag(Flag.of(Flag.Kind.NOTE, "it fell <over>")) : channel).build();
    }

    private static String text(Input input) {
        return StandardCharsets.UTF_8.decode(input.bytes()).toString();
    }

    @Override
    public List<Step> steps() {
        return installed.steps();
    }

    @Override
    public List<BuiltInRecipe> recipes() {
        return installed.recipes();
    }

    @Override
    public List<RecordReader> readers() {
        return List.of(this);
    }

    @Override
    public List<RecordWriter> writers() {
        return installed.writers();
    }
}
