/** Finds the first arrival. */
@NonNullByDefault
package org.groundline.processing.internal.pick;

import org.eclipse.jdt.annotation.NonNullByDefault;
