/** Work off the UI thread, whose results come back on it. */
@NonNullByDefault
package org.groundline.ui.internal.work;

import org.eclipse.jdt.annotation.NonNullByDefault;
