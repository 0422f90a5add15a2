package org.groundline.cli.internal;

import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Progress;
import org.groundline.processing.spectra.InelasticSpectrum;
import org.groundline.processing.uncertainty.AkkarBoore;
import org.groundline.processing.uncertainty.UncertaintyOptions;
import org.groundline.project.internal.report.StepWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Adds the simulation of Akkar and Boore (2009) to each corrected channel. */
@Command(name = "uncertainty", description = "Run steps, then the Akkar-Boore simulation of baseline errors.")
final class UncertaintyCommand extends ProcessCommand {

    @Mixin
    SpectraOptions oscillators = new SpectraOptions();

    @Option(
            names = "--strength-ratio",
            order = 43,
            paramLabel = "R",
            description = "The ratio of elastic force to yield strength for the inelastic spectra; by default 4.")
    double strengthRatio = InelasticSpectrum.USUAL_STRENGTH_RATIO;

    @Option(
            names = "--elastic-only",
            order = 44,
            description = "Leave out the inelastic spectra, which take most of the time.")
    boolean elasticOnly;

    @Option(
            names = "--begin",
            order = 50,
            paramLabel = "S",
            description = "No baseline changes before this time. Times left out are found automatically.")
    @Nullable
    Double begin;

    @Option(names = "--end", order = 51, paramLabel = "S", description = "No baseline changes after this time.")
    @Nullable
    Double end;

    @Option(
            names = "--fit-from",
            order = 52,
            paramLabel = "S",
            description = "The late trend is fitted from this time on.")
    @Nullable
    Double fitFrom;

    @Option(
            names = "--realizations",
            order = 53,
            paramLabel = "N",
            description = "How many of each random model; by default 100.")
    int realizations = UncertaintyOptions.DEFAULT.realizations();

    @Option(
            names = "--seed",
            order = 54,
            paramLabel = "N",
            description = "The seed, which fixes the result; by default 1.")
    long seed = UncertaintyOptions.DEFAULT.seed();

    @Override
    void check(Catalogue catalogue) {
        oscillators.check(strengthRatio);
        UsageException.onRefusal(this::options);
    }

    @Override
    boolean needsDrift() {
        return true;
    }

    @Override
    Details analyse(Corrected channel) {
        UncertaintyOptions options = options();
        return new UncertaintyDetails(
                AkkarBoore.run(channel.result(), options, Progress.NONE), options, oscillators.periods.length > 0);
    }

    @Override
    String text(Findings findings, StepWords words) {
        return ResultText.sections(findings, words).stripLeading();
    }

    private UncertaintyOptions options() {
        return new UncertaintyOptions(
                given(begin),
                given(end),
                given(fitFrom),
                realizations,
                seed,
                oscillators.periods(UncertaintyOptions.DEFAULT.periods()),
                oscillators.damping(),
                elasticOnly ? OptionalDouble.empty() : OptionalDouble.of(strengthRatio));
    }

    private static OptionalDouble given(@Nullable Double time) {
        return time == null ? OptionalDouble.empty() : OptionalDouble.of(time);
    }
}
