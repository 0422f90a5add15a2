/** Zip, tar and gzip, read in place. Nothing is unpacked to disk, so no member's path can lead anywhere. */
@NonNullByDefault
package org.groundline.formats.internal.archive;

import org.eclipse.jdt.annotation.NonNullByDefault;
