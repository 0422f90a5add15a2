/** The batch wizard. */
@NonNullByDefault
package org.groundline.ui.records.internal.batch;

import org.eclipse.jdt.annotation.NonNullByDefault;
