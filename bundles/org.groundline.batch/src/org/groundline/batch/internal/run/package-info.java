/** Runs a recipe over many records. */
@NonNullByDefault
package org.groundline.batch.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
