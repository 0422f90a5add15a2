/** The units and periods that the user prefers. */
@NonNullByDefault
package org.groundline.ui.internal.preferences;

import org.eclipse.jdt.annotation.NonNullByDefault;
