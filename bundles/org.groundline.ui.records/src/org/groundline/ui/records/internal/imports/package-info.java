/** The import wizard. */
@NonNullByDefault
package org.groundline.ui.records.internal.imports;

import org.eclipse.jdt.annotation.NonNullByDefault;
