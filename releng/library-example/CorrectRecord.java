import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.groundline.formats.RecordFiles;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Channel;
import org.groundline.processing.Motion;
import org.groundline.processing.Processor;
import org.groundline.processing.Recipe;
import org.groundline.processing.Spectra;
import org.groundline.processing.StationRecord;

/** Groundline's jars as a plain Java library: corrects each channel of a file, and prints a line for it. */
public final class CorrectRecord {
    private CorrectRecord() {}

    /** The arguments are a file and then the steps, as on the command line. */
    public static void main(String[] arguments) throws IOException {
        Catalogue catalogue = Catalogue.onClassPath();
        var processor = new Processor(catalogue);
        Recipe recipe = Recipe.parse(Arrays.copyOfRange(arguments, 1, arguments.length));
        for (StationRecord record : new RecordFiles(catalogue).read(Path.of(arguments[0]))) {
            for (Channel channel : record.accelerations()) {
                Motion motion = processor.run(record, channel, recipe).motion();
                double sd = Spectra.elastic(motion, new double[] {20}, 0.05).sd()[0];
                System.out.printf(
                        Locale.ROOT,
                        "%s: PGV %.1f cm/s, residual %.1f cm, SD at 20 s %.1f cm%n",
                        channel.label(),
                        motion.velocity().peak(),
                        motion.residual(),
                        sd);
            }
        }
    }
}
