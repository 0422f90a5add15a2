/** Peaks, intensities and durations. */
@NonNullByDefault
package org.groundline.processing.internal.measures;

import org.eclipse.jdt.annotation.NonNullByDefault;
