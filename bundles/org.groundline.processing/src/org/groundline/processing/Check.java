package org.groundline.processing;

/**
 * A check that a result fails. Code goes by its name, and never reads its message.
 *
 * @param name lower case with hyphens, such as {@code clipped}; a step's plain warning has the step's name
 * @param message one sentence for people
 * @param from where on the trace it begins, in seconds from the first sample; NaN where it concerns the whole
 * @param to where it ends
 */
public record Check(String name, String message, double from, double to) {
    /** A check of the whole channel. */
    public static Check of(String name, String message) {
        return new Check(name, message, Double.NaN, Double.NaN);
    }

    /** Whether it concerns a part of the trace. */
    public boolean isPlaced() {
        return to >= from;
    }

    /** Its name in plain words, as in "unstable displacement". */
    public String words() {
        return name.replaceAll("(?<!pre)-", " ")
                .replaceAll("\\bsnr\\b", "signal-to-noise ratio")
                .replaceAll("\\bgnss\\b", "GNSS");
    }
}
