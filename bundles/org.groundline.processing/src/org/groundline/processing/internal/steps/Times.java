package org.groundline.processing.internal.steps;

/** Times that a step chooses and a user then reads or edits. */
final class Times {
    private Times() {}

    /** A time to the nearest hundredth of a second. */
    static double tidy(double time) {
        return Math.rint(time * 100) / 100;
    }
}
