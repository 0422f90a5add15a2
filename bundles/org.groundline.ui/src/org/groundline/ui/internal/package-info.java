/** The perspective, and the ids, icons and dialogs that all of Groundline's views share. */
@NonNullByDefault
package org.groundline.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
