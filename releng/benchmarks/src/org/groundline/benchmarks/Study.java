package org.groundline.benchmarks;

/**
 * What {@code releng/benchmark NAME} runs: the public class {@code NameBenchmark} of this package, in the root of the
 * repository.
 */
public interface Study {
    /** Measures, and reports each figure. */
    void run(Report report) throws Exception;
}
