/** What a plug-in implements to add a file format. Readers and writers see bytes, never files. */
@NonNullByDefault
package org.groundline.processing.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
