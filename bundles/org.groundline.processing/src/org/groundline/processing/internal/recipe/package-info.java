/** The stored form of recipes. */
@NonNullByDefault
package org.groundline.processing.internal.recipe;

import org.eclipse.jdt.annotation.NonNullByDefault;
