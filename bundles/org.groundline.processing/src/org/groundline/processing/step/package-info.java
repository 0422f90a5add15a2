/** What a plug-in implements to add a processing step or a built-in recipe. */
@NonNullByDefault
package org.groundline.processing.step;

import org.eclipse.jdt.annotation.NonNullByDefault;
