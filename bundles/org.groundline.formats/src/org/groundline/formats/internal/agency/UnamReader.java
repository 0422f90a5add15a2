package org.groundline.formats.internal.agency;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.formats.internal.text.Channels;
import org.groundline.formats.internal.text.Decimals;
import org.groundline.formats.internal.text.Directions;
import org.groundline.formats.internal.text.Earthquakes;
import org.groundline.formats.internal.text.Fields;
import org.groundline.formats.internal.text.Header;
import org.groundline.formats.internal.text.Lines;
import org.groundline.formats.internal.text.Places;
import org.groundline.formats.internal.text.Samples;
import org.groundline.formats.internal.text.Stated;
import org.groundline.formats.internal.text.TextReader;
import org.groundline.formats.internal.text.Times;
import org.groundline.processing.Coordinates;
import org.groundline.processing.Earthquake;
import org.groundline.processing.Orientation;
import org.groundline.processing.Station;
import org.groundline.processing.Unit;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.RecordReader;
import org.osgi.service.component.annotations.Component;

/** Reads Mexico's standard acceleration file (ASA 2.0): labelled lines, then a column for each of up to twelve channels. */
@Component(service = RecordReader.class)
public final class UnamReader extends TextReader {
    private static final List<String> MONTHS =
            List.of("ENE", "FEB", "MAR", "ABR", "MAY", "JUN", "JUL", "AGO", "SEP", "OCT", "NOV", "DIC");
    private static final int TABLE_HEADING_LINES = 5;
    private static final double DAY = 86_400;

    public UnamReader() {
        super("unam", "UNAM ASA 2.0 (Mexico)");
    }

    @Override
    protected boolean recognises(String head) {
        return head.contains("\nARCHIVO EST") && head.contains("NDAR DE ACELERACI");
    }

    @Override
    protected void read(Lines lines, Channels channels) throws ReadException {
        Header header = lines.headerUntil(
                1, at -> at.peek().strip().toUpperCase(Locale.ROOT).startsWith("DATOS DE ACELERACI"));
        lines.headerBeforeNumbers(TABLE_HEADING_LINES);
        List<String> labels = perChannel(header, "ORIENTACI");
        if (labels.isEmpty()) {
            throw header.failure("ORIENTACI", "the header names no channel");
        }
        Stated count = common(header, "N.M\\W*TOTAL DE MUESTRAS");
        double dt = step(header);
        Samples table = Samples.table(
                lines, count, labels.size(), Fields.declared("(" + header.value("FORMATO DATOS"), Fields.ofWidth(10)));
        var station = new Station(
                "",
                header.value("CLAVE DE LA ESTACI"),
                "",
                header.value("NOMBRE DE LA ESTACI"),
                place(header, "COORDENADAS DE LA ESTACI"));
        String date = numericDate(header.value("FECHA DEL SISMO"));
        Instant origin = Times.dayFirst(date + " " + header.value("HORA (?:DEL )?EPICENTRO"));
        Earthquake earthquake = Earthquakes.of(
                "",
                origin,
                place(header, "COORDENADAS DEL EPICENTRO"),
                header.statedValue("PROFUNDIDAD").value(),
                Earthquakes.magnitude(header.value("MAGNITUD")));
        Instant start = nearest(Times.dayFirst(date + " " + header.value("HORA DE LA PRIMERA MUESTRA")), origin);
        Unit unit = header.unit("^UNIDADES DE LOS DATOS[^:]*:\\s*([^\\s(]+)");
        for (int i = 0; i < labels.size(); i++) {
            Orientation orientation = Stream.of(labels.get(i).split(";"))
                    .map(Directions::of)
                    .reduce(Orientation.UNKNOWN, Directions::either);
            channels.add(table.channel(i, unit, dt)
                    .station(station)
                    .component(labels.get(i), orientation)
                    .start(start)
                    .earthquake(earthquake));
        }
    }

    /** The interval is printed with few digits, so the rate is better wherever it describes the same data. */
    private static double step(Header header) throws ReadException {
        Stated interval = common(header, "INTERVALO DE MUESTREO");
        Stated fromRate = common(header, "VEL\\W*DE MUESTREO").inverse();
        return (Math.abs(fromRate.value() - interval.value()) < 0.05 * interval.value()
                        ? fromRate
                        : interval.or(fromRate))
                .step();
    }

    /** The values between slashes on the line for channels 1 to 6 and on the next, which is for 7 to 12. */
    private static List<String> perChannel(Header header, String label) {
        int line = header.indexOf("^" + label);
        return IntStream.of(line, line + 1)
                .mapToObj(number -> header.only(number).value(label))
                .flatMap(values -> Stream.of(values.split("/")))
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    private static Stated common(Header header, String label) throws ReadException {
        double[] values = perChannel(header, label).stream()
                .mapToDouble(Decimals::parse)
                .distinct()
                .toArray();
        if (values.length > 1) {
            throw header.failure("^" + label, "the columns of one table are said to differ in length or time step");
        }
        return new Stated(values.length == 0 ? Double.NaN : values[0], header.lineOf("^" + label));
    }

    private static @Nullable Coordinates place(Header header, String label) {
        int line = header.indexOf(label);
        return line == 0 ? null : Places.parse(header.line(line) + " " + header.line(line + 1));
    }

    /** Turns {@code 19 de septiembre de 1985} into {@code 19 9 1985}. */
    private static String numericDate(String date) {
        String text = date.toUpperCase(Locale.ROOT);
        for (int i = 0; i < MONTHS.size(); i++) {
            text = text.replaceFirst("\\b" + MONTHS.get(i) + "[A-Z]*", " " + (i + 1) + " ");
        }
        return text.replaceAll("\\D+", " ").strip();
    }

    /** The first sample has a time of day only, and may fall on the day before or after the earthquake's. */
    private static @Nullable Instant nearest(@Nullable Instant time, @Nullable Instant origin) {
        return time == null || origin == null
                ? time
                : Times.plus(time, DAY * Math.rint((origin.getEpochSecond() - time.getEpochSecond()) / DAY));
    }
}
