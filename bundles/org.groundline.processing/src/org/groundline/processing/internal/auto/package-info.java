/** The recipe that looks at a record and chooses its steps. */
@NonNullByDefault
package org.groundline.processing.internal.auto;

import org.eclipse.jdt.annotation.NonNullByDefault;
