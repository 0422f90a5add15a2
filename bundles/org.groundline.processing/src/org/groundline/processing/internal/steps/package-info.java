/** The processing steps. */
@NonNullByDefault
package org.groundline.processing.internal.steps;

import org.eclipse.jdt.annotation.NonNullByDefault;
