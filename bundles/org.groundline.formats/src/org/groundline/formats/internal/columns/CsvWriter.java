package org.groundline.formats.internal.columns;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.groundline.formats.internal.files.ExportNotes;
import org.groundline.processing.Motion;
import org.groundline.processing.ResponseSpectrum;
import org.groundline.processing.Result;
import org.groundline.processing.Series;
import org.groundline.processing.io.RecordWriter;
import org.osgi.service.component.annotations.Component;

/** Time, acceleration, velocity and displacement with every digit, below comment lines that say how they were made. */
@Component(service = RecordWriter.class)
public final class CsvWriter implements RecordWriter {
    /** Times are rounded to this part of a second, so that three steps of 0.01 s are not 0.030000000000000002. */
    private static final double TICKS = 1e9;

    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String title() {
        return "CSV";
    }

    @Override
    public void write(Result result, List<ResponseSpectrum> spectra, Sink sink) throws IOException {
        Motion motion = result.motion();
        Series acceleration = motion.acceleration();
        List<String> notes = new ArrayList<>(ExportNotes.identity(result));
        notes.addAll(ExportNotes.provenance(result));
        try (Writer out = new BufferedWriter(new OutputStreamWriter(sink.open(".csv"), StandardCharsets.UTF_8))) {
            for (String note : notes) {
                out.write("# " + note + "\n");
            }
            out.write("time_s,acceleration_cm_s2,velocity_cm_s,displacement_cm\n");
            var row = new StringBuilder();
            for (int i = 0; i < acceleration.size(); i++) {
                row.append(Math.round(acceleration.time(i) * TICKS) / TICKS)
                        .append(',')
                        .append(acceleration.value(i))
                        .append(',')
                        .append(motion.velocity().value(i))
                        .append(',')
                        .append(motion.displacement().value(i))
                        .append('\n');
                out.append(row);
                row.setLength(0);
            }
        }
    }
}
