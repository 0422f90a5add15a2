/** The export wizard. */
@NonNullByDefault
package org.groundline.ui.records.internal.exports;

import org.eclipse.jdt.annotation.NonNullByDefault;
