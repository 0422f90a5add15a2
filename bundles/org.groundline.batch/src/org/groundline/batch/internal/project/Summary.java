package org.groundline.batch.internal.project;

import java.util.List;
import java.util.Optional;
import org.groundline.processing.Motion;
import org.groundline.processing.Result;
import org.groundline.processing.Value;

/**
 * What a channel's recipe gave, kept so that a list of records needs no samples. Unknown numbers are NaN.
 *
 * @param pga the peak acceleration in cm/s²
 * @param pgv the peak velocity in cm/s
 * @param pgd the peak displacement in cm
 * @param residual the residual displacement in cm
 * @param grade how far the offset can be trusted, where a step has judged that; otherwise empty
 * @param warnings the result's warnings
 * @param error why there is no result; otherwise empty
 */
public record Summary(
        double pga, double pgv, double pgd, double residual, String grade, List<String> warnings, String error) {
    public Summary {
        warnings = List.copyOf(warnings);
    }

    public static Summary of(Result result) {
        Motion motion = result.motion();
        String grade = result.steps().stream()
                .flatMap(step -> Optional.ofNullable(step.results().get("grade")).stream())
                .map(Value::text)
                .findFirst()
                .orElse("");
        return new Summary(
                motion.acceleration().peak(),
                motion.velocity().peak(),
                motion.displacement().peak(),
                motion.residual(),
                grade,
                result.warnings(),
                "");
    }

    public static Summary failed(String error) {
        return new Summary(Double.NaN, Double.NaN, Double.NaN, Double.NaN, "", List.of(), error);
    }
}
