/** SAC, binary and alphanumeric. */
@NonNullByDefault
package org.groundline.formats.internal.sac;

import org.eclipse.jdt.annotation.NonNullByDefault;
