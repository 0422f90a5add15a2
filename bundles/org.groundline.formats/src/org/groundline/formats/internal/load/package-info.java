/** Finds inputs, picks their readers and groups channels into records. */
@NonNullByDefault
package org.groundline.formats.internal.load;

import org.eclipse.jdt.annotation.NonNullByDefault;
