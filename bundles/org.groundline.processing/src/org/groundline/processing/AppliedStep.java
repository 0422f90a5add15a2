package org.groundline.processing;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A step as it ran.
 *
 * @param call the call with every automatic choice filled in
 * @param results what the step found, under keys that carry their unit
 */
public record AppliedStep(StepCall call, Map<String, Value> results) {
    /** Takes a copy of the results, in their order. */
    public AppliedStep {
        results = Collections.unmodifiableMap(new LinkedHashMap<>(results));
    }

    /** A numeric result or, failing that, a numeric parameter; NaN where there is neither. */
    public double number(String key) {
        return (results.containsKey(key) ? results : call.parameters()).get(key) instanceof Value.Number number
                ? number.value()
                : Double.NaN;
    }
}
