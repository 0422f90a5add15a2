/** The Records view: the project's channels, with their peaks and what is doubtful about them. */
@NonNullByDefault
package org.groundline.ui.records.internal.list;

import org.eclipse.jdt.annotation.NonNullByDefault;
