/** Column text and CSV, as people and spreadsheets save it. */
@NonNullByDefault
package org.groundline.formats.internal.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
