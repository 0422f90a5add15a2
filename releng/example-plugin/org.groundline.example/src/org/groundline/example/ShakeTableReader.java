package org.groundline.example;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.groundline.processing.Channel;
import org.groundline.processing.Orientation;
import org.groundline.processing.Quantity;
import org.groundline.processing.Series;
import org.groundline.processing.Station;
import org.groundline.processing.Unit;
import org.groundline.processing.io.Input;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.ReadOptions;
import org.groundline.processing.io.RecordReader;
import org.osgi.service.component.annotations.Component;

/** Reads a made-up format: the line {@code SHAKETABLE name samples-per-second}, then one value in g on each line. */
@Component(service = RecordReader.class)
public final class ShakeTableReader implements RecordReader {
    private static final ByteBuffer SIGNATURE = StandardCharsets.US_ASCII.encode("SHAKETABLE ");

    @Override
    public String name() {
        return "shake-table";
    }

    @Override
    public String title() {
        return "Shake-table log";
    }

    @Override
    public Confidence detect(Input input) {
        ByteBuffer start = input.bytes();
        start.limit(Math.min(start.limit(), SIGNATURE.limit()));
        return start.equals(SIGNATURE) ? Confidence.CERTAIN : Confidence.NO;
    }

    @Override
    public List<Channel> read(Input input, ReadOptions options) throws ReadException {
        String[] lines = StandardCharsets.UTF_8.decode(input.bytes()).toString().split("\\R");
        String[] header = lines[0].split("\\s+");
        if (header.length != 3 || number(header[2], 1) <= 0 || lines.length < 3) {
            throw new ReadException(1, "expected SHAKETABLE, a name and a rate, and then the samples");
        }
        double[] samples = new double[lines.length - 1];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = Unit.G * number(lines[i + 1], i + 2);
        }
        return List.of(Channel.builder(Quantity.ACCELERATION, Series.of(1 / number(header[2], 1), samples))
                .station(Station.of(header[1]))
                .component("X", Orientation.HORIZONTAL)
                .build());
    }

    private static double number(String text, int line) throws ReadException {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notANumber) {
            throw new ReadException(line, "\"" + text + "\" is not a number");
        }
    }
}
