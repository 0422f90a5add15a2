/** The client for FDSN dataselect and station services. */
@NonNullByDefault
package org.groundline.formats.internal.fdsn;

import org.eclipse.jdt.annotation.NonNullByDefault;
