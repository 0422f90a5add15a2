/** Station metadata, from StationXML and SAC pole-zero files, that turns counts into ground motion. */
@NonNullByDefault
package org.groundline.formats.internal.station;

import org.eclipse.jdt.annotation.NonNullByDefault;
