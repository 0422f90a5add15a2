package org.groundline.formats.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class WideFieldTest {
    private static List<String> written(double[] values, TextOutput.Format format) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new TextOutput(bytes)) {
            out.numbers(values, format);
        }
        return bytes.toString(StandardCharsets.US_ASCII).lines().toList();
    }

    @Test
    void fieldsAreThoseThatPrintfGives() throws IOException {
        var random = new Random(1);
        double[] values = DoubleStream.concat(
                        DoubleStream.of(
                                0, 1, -1, 9.99999994, 9.99999996, -0.099999999, 999_999.999, 1e6, 1e-90, -3e-95),
                        DoubleStream.generate(() -> random.nextGaussian() * Math.pow(10, random.nextInt(-92, 12)))
                                .limit(20_000))
                .toArray();
        List<String> lines = written(values, TextOutput.Format.WIDE);
        assertEquals(values.length / 5, lines.size());
        for (int i = 0; i < values.length; i++) {
            assertEquals(
                    String.format(Locale.ROOT, "%15.7E", values[i]),
                    lines.get(i / 5).substring(15 * (i % 5), 15 * (i % 5 + 1)));
        }
    }

    @Test
    void aNumberThatHasNoFieldIsRefused() {
        for (double value : new double[] {Double.NaN, Double.POSITIVE_INFINITY, -1e100}) {
            assertThrows(IOException.class, () -> written(new double[] {1, value}, TextOutput.Format.WIDE));
        }
    }
}
