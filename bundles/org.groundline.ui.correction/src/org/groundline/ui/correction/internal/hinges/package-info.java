/** The hinge editor. */
@NonNullByDefault
package org.groundline.ui.correction.internal.hinges;

import org.eclipse.jdt.annotation.NonNullByDefault;
