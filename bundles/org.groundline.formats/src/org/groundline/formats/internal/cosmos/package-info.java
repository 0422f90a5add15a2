/** The COSMOS strong-motion format, volumes 0 to 3. */
@NonNullByDefault
package org.groundline.formats.internal.cosmos;

import org.eclipse.jdt.annotation.NonNullByDefault;
