/** Reads records from files, folders and archives, and writes results. */
@NonNullByDefault
package org.groundline.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
