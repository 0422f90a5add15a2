/** The correction wizard, whose forms are made from the steps' own descriptions. */
@NonNullByDefault
package org.groundline.ui.correction.internal.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
