/** The Recipe view. */
@NonNullByDefault
package org.groundline.ui.correction.internal.recipe;

import org.eclipse.jdt.annotation.NonNullByDefault;
