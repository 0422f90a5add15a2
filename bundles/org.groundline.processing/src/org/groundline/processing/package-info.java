/** Records, recipes and results. Values are immutable and in centimetres and seconds. */
@NonNullByDefault
package org.groundline.processing;

import org.eclipse.jdt.annotation.NonNullByDefault;
