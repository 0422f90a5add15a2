package org.groundline.processing.internal.offset;

import org.groundline.processing.Recipe;

/**
 * One method's answer.
 *
 * @param method the method
 * @param offset its permanent displacement in cm
 * @param recipe the steps that give it, from the raw channel
 */
public record MethodEstimate(OffsetMethod method, double offset, Recipe recipe) {}
