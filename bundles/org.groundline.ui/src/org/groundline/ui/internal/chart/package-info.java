/** Draws plots with SWTChart, and lets the user zoom, pan, drag and export them. */
@NonNullByDefault
package org.groundline.ui.internal.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
