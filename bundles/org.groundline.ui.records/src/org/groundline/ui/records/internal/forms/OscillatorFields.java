package org.groundline.ui.records.internal.forms;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import org.eclipse.swt.widgets.Text;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.spectra.ElasticSpectra;
import org.groundline.ui.internal.Typed;

/** The periods and dampings of response spectra. */
public final class OscillatorFields {

    private final double[] usualPeriods;
    private final Text periods;
    private final Text dampings;

    public OscillatorFields(Form form, double[] usualPeriods, double usualDamping) {
        this.usualPeriods = usualPeriods.clone();
        periods = form.text(
                "&Periods (s):",
                usualPeriods.length + " from " + Phrases.number(usualPeriods[0]) + " to "
                        + Phrases.number(usualPeriods[usualPeriods.length - 1]) + " s; or a list such as 0.3, 1, 3");
        dampings = form.text("&Damping (%):", "One value, or a list such as 2, 5, 10");
        dampings.setText(Phrases.number(100 * usualDamping));
    }

    public double[] periods() {
        double[] typed = Typed.numbers("the periods", periods.getText());
        return typed.length == 0 ? usualPeriods.clone() : typed;
    }

    /** As fractions of critical, and the very numbers that the command line makes of 0.07 and its like. */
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
    public void check() {
        ElasticSpectra.check(periods.getText().isBlank() ? new double[] {1} : periods(), dampings());
    }

    public void setEnabled(boolean enabled) {
        periods.setEnabled(enabled);
        dampings.setEnabled(enabled);
    }
}
