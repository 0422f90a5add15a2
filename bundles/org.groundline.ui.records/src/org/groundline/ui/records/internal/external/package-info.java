/** Opening channels with other programs. */
@NonNullByDefault
package org.groundline.ui.records.internal.external;

import org.eclipse.jdt.annotation.NonNullByDefault;
