/** What a view wants drawn. Nothing here knows of pixels or widgets. */
@NonNullByDefault
package org.groundline.ui.internal.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
