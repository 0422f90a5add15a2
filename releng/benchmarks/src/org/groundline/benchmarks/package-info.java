/** Benchmarks of speed and accuracy. Each is a class with a main method, run by releng/benchmark. */
@NonNullByDefault
package org.groundline.benchmarks;

import org.eclipse.jdt.annotation.NonNullByDefault;
