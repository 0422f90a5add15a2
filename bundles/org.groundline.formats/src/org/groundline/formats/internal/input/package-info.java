/** What all readers share: limits, the decoding of text, and even sampling. */
@NonNullByDefault
package org.groundline.formats.internal.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
