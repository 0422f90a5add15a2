package org.groundline.processing.internal.steps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.groundline.processing.Check;
import org.groundline.processing.Motion;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.Value;
import org.groundline.processing.internal.drift.BayesMethod;
import org.groundline.processing.internal.drift.BayesPrior;
import org.groundline.processing.internal.drift.CoarseMotion;
import org.groundline.processing.internal.drift.Envelope;
import org.groundline.processing.internal.drift.MainShock;
import org.groundline.processing.internal.drift.OffsetInterval;
import org.groundline.processing.internal.drift.Settling;
import org.groundline.processing.internal.offset.NamedFault;
import org.groundline.processing.internal.offset.OffsetEstimates;
import org.groundline.processing.internal.offset.OffsetReason;
import org.groundline.processing.internal.offset.OffsetVerdict;
import org.groundline.processing.internal.offset.OwnOffset;
import org.groundline.processing.offset.Grade;
import org.groundline.processing.offset.OffsetAnalysis;
import org.groundline.processing.offset.OffsetMethod;
import org.groundline.processing.step.Parameter;
import org.groundline.processing.step.Parameter.Kind;
import org.groundline.processing.step.Step;
import org.groundline.processing.step.StepContext;
import org.groundline.processing.text.Text;
import org.osgi.service.component.annotations.Component;

/** Removes the drift, keeps the permanent displacement, and says how far that can be trusted. */
@Component(service = Step.class)
public final class AutoOffsetStep extends DescribedStep {

    static final Parameter METHOD = Parameter.of(Kind.CHOICE, "method", "How the baseline is found")
            .withWordLabels(
                    OffsetMethod.listed().stream().collect(Collectors.toMap(OffsetMethod::key, OffsetMethod::title)))
            .withWords(OffsetMethod.listed().stream().map(OffsetMethod::key).toArray(String[]::new))
            .withDefault(OffsetMethod.DEFAULT.key());
    static final Parameter OFFSET = Parameter.of(
                    Kind.NUMBER, "offset", "A known offset to end at, as from GNSS; by default it is estimated")
            .withLabel("known offset")
            .withUnit("cm")
            .withRange(-OwnOffset.LARGEST, OwnOffset.LARGEST);
    private static final Parameter ONSET = Parameter.of(
            Kind.TIME, "onset", "Start of the main earthquake; by default the first arrival, foreshocks apart");
    private static final Parameter SHAKING_END = Parameter.of(
                    Kind.TIME,
                    "shaking-end",
                    "End of the strong shaking and of the fling; by default at 90 % of the cumulative a², or when a slower move ends")
            .withLabel("end of shaking");
    private static final String NONE = "none";
    private static final Parameter BOUND = Parameter.of(
                    Kind.NUMBER,
                    "bound",
                    "Size of offset that the earthquake can have made here; by default from its magnitude and distance")
            .withLabel("plausible size")
            .withUnit("cm")
            .withRange(0, OwnOffset.LARGEST)
            .withWords(NONE);
    private static final Parameter QUARTILES = Parameter.of(
                    Kind.TIMES,
                    "quartiles",
                    "Times by which 25, 50 and 75 % of the shaking have arrived; by default from all three components")
            .withLabel("energy quartiles");

    public AutoOffsetStep() {
        super(
                OffsetAnalysis.STEP,
                "Automatic offset",
                Stage.BASELINE,
                "Removes the drift but keeps the permanent displacement, which it reports with a 90 % interval and a"
                        + " grade. Use it on a raw record near a large earthquake.",
                METHOD,
                OFFSET,
                ONSET,
                SHAKING_END,
                BOUND,
                QUARTILES);
    }

    @Override
    public Map<String, String> resultLabels() {
        Map<String, String> labels =
                new HashMap<>(Map.of("offset_low_cm", "90 % interval from", "offset_high_cm", "90 % interval to"));
        OffsetMethod.listed().forEach(method -> labels.put(method.resultKey(), method.title()));
        return labels;
    }

    @Override
    public Motion apply(Motion input, StepContext context) {
        CoarseMotion trace = traceOf(input, context);
        OffsetMethod method = OffsetMethod.listed().stream()
                .filter(one -> context.is(METHOD, one.key()))
                .findFirst()
                .orElseThrow();
        double bound = boundOf(input, context);
        double[] quartiles = quartilesOf(input, trace.shock(), context);
        var bayes = new BayesMethod(trace, new Envelope(trace.shock(), quartiles), bound, BayesPrior.STANDARD);
        if (method == OffsetMethod.BAYES) {
            // With these, the recipe replays without the earthquake and the other components.
            context.resolve(BOUND, Double.isFinite(bound) ? new Value.Number(bound) : new Value.Word(NONE));
            context.resolve(QUARTILES, Value.Numbers.of(quartiles));
        }
        var estimates = new OffsetEstimates(trace, bayes);
        double offset = estimates.offset(method);
        var obstacles = estimates.obstaclesIn(input).withSizeOf(offset, bound);
        OffsetInterval interval = estimates.interval(method, obstacles.fatal().isEmpty());
        OffsetVerdict verdict = OffsetVerdict.on(interval, obstacles, estimates.publishedOffsets());
        if (context.value(OFFSET).isPresent()) {
            if (!estimates.takesKnownOffset(method)) {
                throw new ProcessingException("offset needs method=" + OffsetMethod.GROUNDLINE.key() + " or "
                        + OffsetMethod.BAYES.key() + ": the others find their own");
            }
            offset = context.number(OFFSET);
            verdict = onKnown(offset, interval, verdict, context);
        } else if (verdict.grade() == Grade.NOT_RECOVERABLE) {
            context.fail(
                    Check.of(OffsetAnalysis.NOT_RECOVERABLE, "the offset is not recoverable. " + verdict.reason()));
        } else if (method == OffsetMethod.BAYES && bayes.isBounded() && Math.abs(offset) <= bound) {
            verdict = verdict.remarking("The estimate rests on the earthquake's size and distance, which allow about "
                    + Text.number(bound, 2) + " cm.");
        }
        context.result("offset_cm", offset);
        context.result("offset_low_cm", interval.low());
        context.result("offset_high_cm", interval.high());
        context.result("grade", new Value.Word(verdict.grade().label()));
        context.result("reason", new Value.Word(verdict.reason()));
        for (OffsetMethod each : OffsetMethod.values()) {
            context.result(each.resultKey(), estimates.offset(each));
        }
        return trace.motionLess(estimates.baseline(method, offset));
    }

    /** Infinite where there is none. */
    private static double boundOf(Motion input, StepContext context) {
        if (context.isGiven(BOUND)) {
            return context.is(BOUND, NONE) ? Double.POSITIVE_INFINITY : context.number(BOUND);
        }
        return OwnOffset.boundFor(context.record(), input.channel());
    }

    private static double[] quartilesOf(Motion input, MainShock shock, StepContext context) {
        double[] times =
                context.numbers(QUARTILES).orElseGet(() -> Envelope.quartilesOf(context.record(), input, shock));
        if (times.length != Envelope.QUARTILES) {
            throw ProcessingException.ofValue(
                    QUARTILES.name(), Value.Numbers.of(times).text() + " is not " + Envelope.QUARTILES + " times");
        }
        return times;
    }

    private static CoarseMotion traceOf(Motion input, StepContext context) {
        double dt = input.acceleration().dt();
        long count = Math.round((input.to() - input.from()) / dt) + 1;
        if (count < CoarseMotion.MIN_SAMPLES) {
            throw new ProcessingException(
                    "the record has " + count + " samples, and " + CoarseMotion.MIN_SAMPLES + " are needed at least");
        }
        double latest = OwnOffset.latestOnset(input);
        var shock = new MainShock(input, context.time(ONSET, input.from(), latest, () -> MainShock.onsetOf(input)));
        return new CoarseMotion(
                input,
                shock,
                context.time(SHAKING_END, shock.onset() + dt, input.to(), () -> Settling.timeOf(input, shock)));
    }

    /** The interval and the grade stay the record's own, which shows how well it agrees with the offset given. */
    private static OffsetVerdict onKnown(double known, OffsetInterval own, OffsetVerdict verdict, StepContext context) {
        boolean inside = own.holds(known);
        String comparison = ", " + Text.amplitude(known) + " cm, lies " + (inside ? "within" : "outside")
                + " the record's own interval, " + own.phrase();
        if (!inside) {
            context.warn("the offset given" + comparison + "; check its sign, its unit and the component");
        }
        Grade grade = verdict.grade();
        var constrained = new OffsetVerdict(
                !inside && grade == Grade.RELIABLE ? Grade.UNCERTAIN : grade,
                OffsetReason.sentence(List.of(NamedFault.MISSES_KNOWN_OFFSET.clause() + comparison)));
        return grade == Grade.UNCERTAIN || grade == Grade.NOT_RECOVERABLE
                ? constrained.remarking(verdict.reason())
                : constrained;
    }
}
