package org.groundline.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.plot.internal.layout.Ticks;
import org.groundline.processing.AppliedStep;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Motion;
import org.groundline.processing.Recipe;
import org.groundline.processing.Result;
import org.groundline.processing.Spectra;
import org.groundline.processing.StepCall;
import org.groundline.processing.Value;
import org.groundline.processing.baseline.Trend;
import org.groundline.processing.offset.OffsetAnalysis;
import org.groundline.processing.spectra.SpectralAgreement;
import org.groundline.processing.text.Text;
import org.groundline.project.internal.report.AgreementReport;
import org.groundline.project.internal.report.DriftReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows how much a channel's displacement and spectra depend on the choices of a correction. */
@Command(
        name = "diagnose",
        description = "Show the drift, the tilt that explains it, and how much the result depends on the correction.")
final class DiagnoseCommand extends ProcessCommand {
    private static final int GRID = 8;
    private static final double[] STEP_PERIODS = {1, 5, 10, 20};
    private static final List<String> USUAL_CORRECTIONS =
            List.of("v0", "two-line", "polynomial", "hinged hinges=auto", OffsetAnalysis.STEP);

    @Mixin
    SpectraOptions oscillators = new SpectraOptions();

    @Option(
            names = "--fit-from",
            order = 50,
            paramLabel = "S",
            description = "The start of the window for the late trend.")
    @Nullable
    Double fitFrom;

    @Option(names = "--fit-to", order = 51, paramLabel = "S", description = "Its end.")
    @Nullable
    Double fitTo;

    @Option(
            names = "--fit",
            order = 52,
            paramLabel = "TO",
            description = "Fit it to velocity (the default) or displacement.")
    String fit = "velocity";

    @Option(
            names = "--t1",
            order = 53,
            split = ",",
            paramLabel = "S",
            description = "The values of t1 to try in the two-line correction.")
    double[] t1 = {};

    @Option(names = "--t2", order = 54, split = ",", paramLabel = "S", description = "The values of t2.")
    double[] t2 = {};

    @Option(
            names = "--compare",
            order = 55,
            paramLabel = "STEPS",
            description =
                    "A correction to compare, as \"STEP; STEP\", run after the steps that all share. Repeat it for"
                            + " each. By default v0, two-line, polynomial, hinged and auto-offset are compared.")
    List<String> compared = new ArrayList<>();

    @Option(
            names = "--tolerance",
            order = 56,
            paramLabel = "F",
            description = "The fraction by which spectra may differ and still agree; by default 0.1.")
    double tolerance = SpectralAgreement.TOLERANCE;

    private final List<Recipe> corrections = new ArrayList<>();

    @Override
    void check(Catalogue catalogue) {
        oscillators.check();
        oscillators.damping();
        if (!(tolerance > 0)) {
            throw new UsageException("--tolerance " + Text.number(tolerance) + " is not allowed; it must be above 0");
        }
        UsageException.onRefusal(() -> catalogue.check(inWindow(StepCall.of("two-line"))));
        for (String steps : compared.isEmpty() ? USUAL_CORRECTIONS : compared) {
            Recipe correction = UsageException.onRefusal(() -> Recipe.parse(steps.split(";")));
            correction.steps().forEach(call -> UsageException.onRefusal(() -> catalogue.check(call)));
            boolean fitsTrend = compared.isEmpty() && (steps.equals("v0") || steps.equals("two-line"));
            corrections.add(
                    fitsTrend ? correction.with(0, inWindow(correction.steps().getFirst())) : correction);
        }
    }

    @Override
    boolean needsDrift() {
        return true;
    }

    @Override
    List<String> cautions(Corrected channel) {
        Motion motion = channel.result().motion();
        return motion.baseline().isPresent() || Double.isFinite(motion.usablePeriod())
                ? List.of("the steps given have already corrected or filtered the record,"
                        + " so the diagnosis is of the drift that they leave")
                : List.of();
    }

    @Override
    Details analyse(Corrected channel) {
        Motion motion = channel.result().motion();
        AppliedStep twoLine = after(channel, List.of(inWindow(StepCall.of("two-line"))))
                .steps()
                .getLast();
        var drift = DriftReport.of(
                motion, twoLine, fit.equals("displacement") ? Trend.Fit.DISPLACEMENT : Trend.Fit.VELOCITY);
        var agreement = AgreementReport.of(
                corrections,
                correction -> after(channel, correction.steps()),
                oscillators.periods(Spectra.logPeriods(0.1, 500, 101)),
                oscillators.damping(),
                tolerance);
        double[] times = Ticks.linear(motion.arrival().orElse(motion.from()), drift.fitFrom(), GRID)
                .major();
        return new DiagnosisDetails(
                drift,
                agreement,
                t1.length == 0 ? times : t1,
                t2.length == 0 ? times : t2,
                oscillators.periods(STEP_PERIODS),
                oscillators.damping());
    }

    private static Result after(Corrected channel, List<StepCall> more) {
        Recipe all = channel.result().recipe().edit(steps -> steps.addAll(more));
        return channel.processor().run(channel.record(), channel.raw(), all);
    }

    private StepCall inWindow(StepCall step) {
        StepCall call = step.with("fit", new Value.Word(fit));
        Double from = fitFrom;
        Double to = fitTo;
        call = from == null ? call : call.with("fit-from", from);
        return to == null ? call : call.with("fit-to", to);
    }
}
