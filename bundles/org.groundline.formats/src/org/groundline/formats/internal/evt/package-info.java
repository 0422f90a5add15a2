/** The event files of Kinemetrics K2 and Etna recorders. */
@NonNullByDefault
package org.groundline.formats.internal.evt;

import org.eclipse.jdt.annotation.NonNullByDefault;
