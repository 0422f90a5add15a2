/** What the text formats share: lines, headers, fixed-width numbers, and fast parsing and formatting on bytes. */
@NonNullByDefault
package org.groundline.formats.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
