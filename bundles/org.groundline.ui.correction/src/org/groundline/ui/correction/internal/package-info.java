/** The wizards and views that build a recipe. */
@NonNullByDefault
package org.groundline.ui.correction.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
