/** The automatic permanent offset, by every method. */
@NonNullByDefault
package org.groundline.ui.correction.internal.offset;

import org.eclipse.jdt.annotation.NonNullByDefault;
