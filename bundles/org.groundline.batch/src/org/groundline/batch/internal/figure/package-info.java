/** Plots as data, which the report and the workbench both draw. */
@NonNullByDefault
package org.groundline.batch.internal.figure;

import org.eclipse.jdt.annotation.NonNullByDefault;
