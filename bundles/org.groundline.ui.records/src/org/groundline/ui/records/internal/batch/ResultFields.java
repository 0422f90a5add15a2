package org.groundline.ui.records.internal.batch;

import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.groundline.batch.internal.run.BatchOptions;
import org.groundline.formats.internal.load.ChannelFilter;
import org.groundline.processing.Spectra;
import org.groundline.processing.io.ReadOptions;
import org.groundline.processing.io.RecordWriter;
import org.groundline.project.internal.recipes.RecipeChoice;
import org.groundline.project.internal.recipes.SeriesChoice;
import org.groundline.ui.records.internal.forms.Form;
import org.groundline.ui.records.internal.forms.OscillatorFields;
import org.groundline.ui.records.internal.forms.OutputFields;

/** What a batch writes and where, whichever records and recipes it has. */
final class ResultFields {
    private static final double USUAL_DAMPING = 0.05;

    private final OutputFields output;
    private final OscillatorFields oscillators;
    private final Button offset;
    private final Button summaryOnly;

    /** @param key sets the remembered folder and format apart from another wizard's */
    ResultFields(Form form, String key) {
        output = new OutputFields(form, key);
        oscillators = new OscillatorFields(form, Spectra.defaultPeriods(), USUAL_DAMPING);
        offset = form.button("", SWT.CHECK, "&Give every channel an offset and a grade, whatever the recipe");
        summaryOnly =
                form.button("", SWT.CHECK, "&Tables and report only: write no records, spectra, recipes or figures");
    }

    OutputFields output() {
        return output;
    }

    void check() {
        output.enableFormat(!summaryOnly.getSelection());
        oscillators.check();
        output.folder();
    }

    /** Reads the fields now, for a job that opens the metadata later. */
    Function<ReadOptions, BatchOptions> options(ChannelFilter filter, RecipeChoice recipe) {
        RecordWriter writer = output.writer();
        double[] periods = oscillators.periods();
        double[] dampings = oscillators.dampings();
        boolean withOffset = offset.getSelection();
        boolean tablesOnly = summaryOnly.getSelection();
        boolean overwrite = output.overwrites();
        return read -> new BatchOptions(
                read, filter, recipe, writer, periods, dampings, withOffset, tablesOnly, overwrite, SeriesChoice.NONE);
    }
}
