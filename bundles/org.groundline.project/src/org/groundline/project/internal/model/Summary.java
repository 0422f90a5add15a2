package org.groundline.project.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Check;
import org.groundline.processing.Orientation;
import org.groundline.processing.Result;
import org.groundline.processing.checks.Assessment;
import org.groundline.processing.checks.ResidualChecks;
import org.groundline.processing.checks.Status;
import org.groundline.processing.gnss.Fusion;
import org.groundline.processing.measures.Measure;
import org.groundline.processing.measures.Measures;
import org.groundline.processing.offset.OffsetAnalysis;
import org.groundline.processing.offset.OffsetEstimate;

/**
 * What a channel's recipe gave, small enough that a list or a map of many records needs no samples.
 *
 * @param measures the peaks and the residual at least; none where there is no result
 * @param estimate the permanent offset, where one was estimated
 * @param direction where the result's positive values point
 * @param usablePeriod the longest usable period in seconds; infinite unless a low-cut filter has run
 * @param checks the checks that it fails
 * @param warnings all that the record and the steps warned of, whether or not it fails a check
 * @param error why there is no result; otherwise empty
 * @param version the version of Groundline that computed it
 */
public record Summary(
        Measures measures,
        Optional<OffsetSummary> estimate,
        Orientation direction,
        double usablePeriod,
        List<Check> checks,
        List<String> warnings,
        String error,
        String version) {
    /** The measures that a project keeps. */
    public static final List<Measure> KEPT = List.of(Measure.PGA, Measure.PGV, Measure.PGD, Measure.RESIDUAL);

    public Summary {
        checks = List.copyOf(checks);
        warnings = List.copyOf(warnings);
    }

    /** A result as a project keeps it. An offset that a later step has taken out of the trace is left out. */
    public static Summary of(Result result) {
        return of(
                        result,
                        kept(measure -> measure.of(result.motion())),
                        OffsetAnalysis.foundIn(result).filter(found -> keepsOffset(result)))
                .forProject();
    }

    /** The status never depends on the estimate given, so that it is the same wherever the recipe runs. */
    public static Summary of(Result result, Measures measures, Optional<OffsetEstimate> estimate) {
        List<Check> checks = Assessment.of(result).checks();
        return new Summary(
                measures,
                estimate.map(OffsetSummary::of),
                result.channel().orientation(),
                result.motion().usablePeriod(),
                checks,
                warningsOf(result, checks),
                "",
                result.version());
    }

    /** The step's warning that the offset is lost takes its check's words, which leave out what other checks say. */
    private static List<String> warningsOf(Result result, List<Check> checks) {
        List<String> warnings = new ArrayList<>(result.warnings());
        lostOffset(result.stepChecks())
                .ifPresent(
                        warned -> lostOffset(checks).ifPresent(told -> Collections.replaceAll(warnings, warned, told)));
        return warnings;
    }

    private static Optional<String> lostOffset(List<Check> checks) {
        return checks.reversed().stream()
                .filter(check -> check.name().equals(OffsetAnalysis.NOT_RECOVERABLE))
                .map(Check::message)
                .findFirst();
    }

    public static Summary failed(String error) {
        return new Summary(
                Measures.NONE,
                Optional.empty(),
                Orientation.UNKNOWN,
                Double.POSITIVE_INFINITY,
                List.of(),
                List.of(),
                error,
                Catalogue.VERSION);
    }

    /** Whether the displacement still ends at the offset that the result's steps found, as far as its interval says. */
    public static boolean keepsOffset(Result result) {
        boolean last = !result.steps().isEmpty()
                && Set.of(OffsetAnalysis.STEP, Fusion.STEP)
                        .contains(result.steps().getLast().call().name());
        double residual = result.motion().residual();
        return OffsetAnalysis.foundIn(result)
                .filter(found -> last
                        || Double.isInfinite(result.motion().usablePeriod())
                                && residual >= found.low()
                                && residual <= found.high())
                .isPresent();
    }

    public Status status() {
        return error.isEmpty() ? new Assessment(checks).status() : Status.FAILED;
    }

    /** Whether this release computed it. Another's should be computed again, and compared. */
    public boolean isCurrent() {
        return version.equals(Catalogue.VERSION);
    }

    /** Whether a low-cut filter has taken any offset out of the displacement. */
    public boolean isFiltered() {
        return Double.isFinite(usablePeriod);
    }

    public double pga() {
        return measures.get(Measure.PGA);
    }

    public double pgv() {
        return measures.get(Measure.PGV);
    }

    public double pgd() {
        return measures.get(Measure.PGD);
    }

    public double residual() {
        return measures.get(Measure.RESIDUAL);
    }

    /** The estimated offset in cm; NaN where there is none. */
    public double offset() {
        return estimate.map(OffsetSummary::value).orElse(Double.NaN);
    }

    /** The offset's grade, or empty. */
    public String grade() {
        return estimate.map(offset -> offset.grade().label()).orElse("");
    }

    /** Why the offset has its grade, or empty. */
    public String reason() {
        return estimate.map(OffsetSummary::reason).orElse("");
    }

    /** The same, or empty where a failed check already says it. */
    public String reasonBeyondChecks() {
        String name = estimate.map(offset -> switch (offset.grade()) {
                    case UNCERTAIN -> OffsetAnalysis.UNCERTAIN;
                    case NOT_RECOVERABLE -> OffsetAnalysis.NOT_RECOVERABLE;
                    default -> "";
                })
                .orElse("");
        return checks.stream().anyMatch(check -> check.name().equals(name)) ? "" : reason();
    }

    /** The messages of the failed checks, then the other warnings. */
    public List<String> remarks() {
        return Stream.concat(checks.stream().map(Check::message), warnings.stream())
                .distinct()
                .toList();
    }

    /** With one more failed check, which is a warning too. */
    public Summary failing(Check check) {
        return new Summary(
                        measures,
                        estimate,
                        direction,
                        usablePeriod,
                        Stream.concat(checks.stream(), Stream.of(check))
                                .distinct()
                                .toList(),
                        warnings,
                        error,
                        version)
                .warning(check.message());
    }

    /** With its residual set against a known offset in cm, in place of any earlier one. */
    public Summary against(OptionalDouble reference) {
        List<Check> kept = new ArrayList<>(checks);
        kept.removeIf(check -> check.name().equals(ResidualChecks.OFF_REFERENCE));
        if (reference.isPresent() && !isFiltered()) {
            ResidualChecks.againstReference(residual(), reference.getAsDouble()).ifPresent(kept::add);
        }
        return new Summary(measures, estimate, direction, usablePeriod, kept, warnings, error, version);
    }

    /** With one more warning, which leaves the status as it is. */
    public Summary warning(String message) {
        return new Summary(
                measures,
                estimate,
                direction,
                usablePeriod,
                checks,
                Stream.concat(warnings.stream(), Stream.of(message)).distinct().toList(),
                error,
                version);
    }

    public Summary withEstimate(Optional<OffsetSummary> other) {
        return new Summary(measures, other, direction, usablePeriod, checks, warnings, error, version);
    }

    /** Without what a project does not keep. */
    public Summary forProject() {
        return new Summary(
                kept(measures::get),
                estimate.map(OffsetSummary::withoutMethods),
                direction,
                usablePeriod,
                checks,
                warnings,
                error,
                version);
    }

    private static Measures kept(ToDoubleFunction<Measure> source) {
        return Measures.of(measure -> KEPT.contains(measure) ? source.applyAsDouble(measure) : Double.NaN);
    }
}
