/** miniSEED 2 and 3. */
@NonNullByDefault
package org.groundline.formats.internal.mseed;

import org.eclipse.jdt.annotation.NonNullByDefault;
