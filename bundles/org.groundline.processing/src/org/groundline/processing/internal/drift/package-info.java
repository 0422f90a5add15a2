/** Estimators that tell the drift of a baseline from the permanent displacement of the ground. */
@NonNullByDefault
package org.groundline.processing.internal.drift;

import org.eclipse.jdt.annotation.NonNullByDefault;
