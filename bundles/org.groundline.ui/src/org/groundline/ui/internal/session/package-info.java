/** The open project, what is selected in it, and its edits. */
@NonNullByDefault
package org.groundline.ui.internal.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
