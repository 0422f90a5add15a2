/** The Records view and the commands on records. */
@NonNullByDefault
package org.groundline.ui.records.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
