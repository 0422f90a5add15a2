/** The AT2, VT2 and DT2 files of the PEER ground-motion databases. */
@NonNullByDefault
package org.groundline.formats.internal.peer;

import org.eclipse.jdt.annotation.NonNullByDefault;
