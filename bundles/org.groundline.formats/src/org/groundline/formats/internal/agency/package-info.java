/** The text formats of national networks and databases, which are read but not written. */
@NonNullByDefault
package org.groundline.formats.internal.agency;

import org.eclipse.jdt.annotation.NonNullByDefault;
