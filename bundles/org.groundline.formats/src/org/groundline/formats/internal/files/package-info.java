/** Safe writing: atomic files, and names and cells that keep users' text as text. */
@NonNullByDefault
package org.groundline.formats.internal.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
