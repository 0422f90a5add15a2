package org.groundline.batch.internal.run;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.DoubleStream;
import org.groundline.formats.internal.json.Json;
import org.groundline.formats.internal.load.ChannelFilter;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Spectra;
import org.groundline.processing.io.ReadOptions;
import org.groundline.processing.io.RecordWriter;
import org.groundline.project.internal.model.Origin;
import org.groundline.project.internal.recipes.RecipeChoice;
import org.groundline.project.internal.recipes.SeriesChoice;

/**
 * What a batch does with each channel. Results depend on these and on the inputs, and on nothing else.
 *
 * @param read what is supplied for files that do not say it
 * @param channels which components are processed
 * @param recipe the correction
 * @param writer the format of the corrected records
 * @param periods the periods of the spectra in seconds
 * @param dampings their dampings
 * @param offset whether every channel gets an offset with its interval and grade, even if its recipe finds none
 * @param summaryOnly whether records, spectra, recipes and figures are left unwritten
 * @param overwrite whether files that no batch of these inputs wrote are replaced too
 * @param series the GNSS series, with which the records that have one are fused
 */
public record BatchOptions(
        ReadOptions read,
        ChannelFilter channels,
        RecipeChoice recipe,
        RecordWriter writer,
        double[] periods,
        double[] dampings,
        boolean offset,
        boolean summaryOnly,
        boolean overwrite,
        SeriesChoice series) {
    private static final double USUAL_DAMPING = 0.05;
    private static final int MOST_ORDINATES = 25;

    public BatchOptions with(SeriesChoice other) {
        return new BatchOptions(
                read, channels, recipe, writer, periods, dampings, offset, summaryOnly, overwrite, other);
    }

    /** The periods in the flatfile: all of a short list, otherwise those of the NGA ground-motion models. */
    double[] flatfilePeriods() {
        return periods.length <= MOST_ORDINATES ? ordinatePeriods() : Spectra.standardPeriods();
    }

    /** The damping in the summary, the flatfile and the figures. */
    double damping() {
        return dampings[mainDamping()];
    }

    /** The periods in the summary: all of a short list, otherwise the usual ones. */
    double[] ordinatePeriods() {
        return periods.length <= MOST_ORDINATES
                ? DoubleStream.of(periods).distinct().toArray()
                : new double[] {0.1, 0.2, 0.3, 0.5, 1, 2, 3, 5, 10};
    }

    /** The place among the dampings of the one in the summary and the figures: 5 %, or else the first. */
    int mainDamping() {
        return Math.max(0, DoubleStream.of(dampings).boxed().toList().indexOf(USUAL_DAMPING));
    }

    /** A checksum of all that results depend on. */
    String digest() {
        var json = new JsonObject();
        json.addProperty("groundline_version", Catalogue.VERSION);
        json.addProperty("recipe", recipe.text());
        json.addProperty("format", summaryOnly ? "" : writer.name());
        json.addProperty("channel", channels.wanted());
        json.addProperty("offset", offset);
        json.addProperty("supplied", Origin.Read.with(read).toString());
        Json.putKnown(json, "gnss", series.digest(recipe.steps()));
        Json.put(json, "period_s", periods);
        Json.put(json, "dampings", dampings);
        return Digest.of(List.of(json.toString()));
    }
}
