package org.groundline.ui.records.internal.forms;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.Progress;
import org.groundline.processing.Series;
import org.groundline.processing.internal.spectra.ElasticSpectra;
import org.groundline.processing.io.RecordWriter;
import org.groundline.ui.internal.preferences.Preferences;
import org.groundline.ui.internal.session.Session;
import org.groundline.ui.records.internal.Words;

/** Where results go, in what format, and the oscillators of their spectra. */
public final class OutputFields {
    private static final Series STILL = Series.of(1, new double[2]);

    private final List<RecordWriter> writers;
    private final String formatKey;
    private final double[] usualPeriods;
    private final FolderField folder;
    private final Combo format;
    private final Text periods;
    private final Text dampings;

    /**
     * Adds the fields to a form.
     *
     * @param key what the remembered folder and format are stored under
     */
    public OutputFields(Form form, String key, double[] usualPeriods, double usualDamping) {
        this.usualPeriods = usualPeriods.clone();
        writers = Session.get().catalogue().writers();
        formatKey = key + "Format";
        folder = new FolderField(form, "F&older:", key + "Folder");
        format = form.combo(
                "For&mat:",
                SWT.READ_ONLY,
                writers.stream().map(RecordWriter::title).toList());
        List<String> names = writers.stream().map(RecordWriter::name).toList();
        String last = Preferences.store().getString(formatKey);
        format.select(Math.max(0, names.indexOf(names.contains(last) ? last : "csv")));
        periods = form.text(
                "&Periods (s):",
                usualPeriods.length + " from " + Words.number(usualPeriods[0]) + " to "
                        + Words.number(usualPeriods[usualPeriods.length - 1]) + " s, or a list such as 0.3, 1, 3");
        dampings = form.text("&Damping (%):", "One value, or a list such as 2, 5, 10");
        dampings.setText(Words.number(100 * usualDamping));
    }

    public Path folder() {
        return folder.folder();
    }

    public RecordWriter writer() {
        return writers.get(format.getSelectionIndex());
    }

    public double[] periods() {
        double[] typed = Typed.numbers("the periods", periods.getText());
        return typed.length == 0 ? usualPeriods.clone() : typed;
    }

    /** As fractions of critical. */
    public double[] dampings() {
        double[] percent = Typed.numbers("the dampings", dampings.getText());
        if (percent.length == 0 || DoubleStream.of(percent).anyMatch(value -> !(value >= 0 && value < 100))) {
            throw new ProcessingException("the damping must be from 0 to below 100 %");
        }
        return DoubleStream.of(percent)
                .map(value -> BigDecimal.valueOf(value).movePointLeft(2).doubleValue())
                .toArray();
    }

    /** Refuses oscillators that no record could be given to. */
    public void checkOscillators() {
        double[] typed = Typed.numbers("the periods", periods.getText());
        ElasticSpectra.compute(STILL, typed.length == 0 ? new double[] {1} : typed, dampings(), Progress.NONE);
    }

    public void enableOscillators(boolean enabled) {
        periods.setEnabled(enabled);
        dampings.setEnabled(enabled);
    }

    public void enableFormat(boolean enabled) {
        format.setEnabled(enabled);
    }

    public void remember() {
        Preferences.store().setValue(formatKey, writer().name());
        folder.remember();
    }
}
