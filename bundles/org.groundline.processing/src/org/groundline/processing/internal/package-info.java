/** Small helpers that Groundline's bundles share. */
@NonNullByDefault
package org.groundline.processing.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
