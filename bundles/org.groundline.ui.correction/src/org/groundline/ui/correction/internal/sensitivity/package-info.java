/** How the residual displacement depends on the times of a two-line correction. */
@NonNullByDefault
package org.groundline.ui.correction.internal.sensitivity;

import org.eclipse.jdt.annotation.NonNullByDefault;
