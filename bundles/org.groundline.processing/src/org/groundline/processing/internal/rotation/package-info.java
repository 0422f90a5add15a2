/** Rotates pairs of horizontal components. */
@NonNullByDefault
package org.groundline.processing.internal.rotation;

import org.eclipse.jdt.annotation.NonNullByDefault;
