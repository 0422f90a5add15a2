/** What Groundline's views are built on. */
@NonNullByDefault
package org.groundline.ui.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
