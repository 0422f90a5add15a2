/** Automatic permanent displacement with an interval. */
@NonNullByDefault
package org.groundline.processing.internal.offset;

import org.eclipse.jdt.annotation.NonNullByDefault;
