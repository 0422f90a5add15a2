/** The standalone application: its window, menus and branding. */
@NonNullByDefault
package org.groundline.workbench.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
