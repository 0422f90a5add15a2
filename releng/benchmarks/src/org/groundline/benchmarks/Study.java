package org.groundline.benchmarks;

import java.nio.file.Path;

/**
 * What {@code releng/benchmark NAME} runs: the public class {@code NameBenchmark} of this package, in the root of the
 * repository.
 */
public interface Study {
    /** The real records, which lie outside the repository and may be absent. */
    Path DATA = Path.of(System.getProperty("groundline.data", "../shared/data"));

    /** Measures, and reports each figure. */
    void run(Report report) throws Exception;
}
