/** The built-in recipes that come from the papers. */
@NonNullByDefault
package org.groundline.processing.internal.recipes;

import org.eclipse.jdt.annotation.NonNullByDefault;
