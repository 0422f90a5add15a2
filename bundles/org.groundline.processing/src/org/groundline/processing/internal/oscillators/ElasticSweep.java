package org.groundline.processing.internal.oscillators;

import java.util.ArrayList;
import java.util.List;
import org.groundline.processing.Progress;
import org.groundline.processing.ResponseSpectrum;
import org.groundline.processing.Series;

/** Runs linear oscillators over a record and keeps their peaks. */
public final class ElasticSweep {
    private ElasticSweep() {}

    public static void check(double[] periods, double[] dampings) {
        for (double damping : dampings) {
            Oscillator.check(periods, damping);
        }
    }

    public static double[] sd(Excitation excitation, double[] periods, double damping, Progress progress) {
        return respond(excitation, periods, new double[] {damping}, true, progress).stream()
                .mapToDouble(response -> response.sd)
                .toArray();
    }

    public static List<ResponseSpectrum> compute(
            Excitation excitation, double[] periods, double[] dampings, Progress progress) {
        List<Response> responses = respond(excitation, periods, dampings, false, progress);
        List<ResponseSpectrum> spectra = new ArrayList<>();
        for (int d = 0; d < dampings.length; d++) {
            double[] sd = new double[periods.length];
            double[] sv = new double[periods.length];
            double[] sa = new double[periods.length];
            for (int i = 0; i < periods.length; i++) {
                Response response = responses.get(d * periods.length + i);
                sd[i] = response.sd;
                sv[i] = response.sv;
                sa[i] = response.sa;
            }
            spectra.add(new ResponseSpectrum(dampings[d], periods, sd, sv, sa));
        }
        return List.copyOf(spectra);
    }

    private static List<Response> respond(
            Excitation excitation, double[] periods, double[] dampings, boolean sdOnly, Progress progress) {
        check(periods, dampings);
        List<Response> responses = new ArrayList<>();
        for (double damping : dampings) {
            for (double period : periods) {
                responses.add(new Response(excitation, period, damping, sdOnly));
            }
        }
        Series ground = excitation.acceleration();
        var stretches = new Stretches(ground);
        Sweep.Stage<Response> stage = (part, factor, last) -> {
            Stretch stretch = stretches.get(part, factor);
            return () -> new PeakSearch(stretch)::find;
        };
        new Sweep<>(List.of(ground), stage, progress).run(responses);
        return responses;
    }
}
