package org.groundline.processing;

/** Hears how far long work has come, and may stop it. It may be called from several threads at once. */
@FunctionalInterface
public interface Progress {
    /** Listens to nothing and never cancels. */
    Progress NONE = fraction -> {};

    /**
     * Reports the fraction done, from 0 to 1.
     *
     * @throws java.util.concurrent.CancellationException to stop the work
     */
    void report(double fraction);
}
