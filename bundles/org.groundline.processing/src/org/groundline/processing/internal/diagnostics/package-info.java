/** Says how far a correction can be trusted: sensitivity, tilt, scatter, agreement of spectra. */
@NonNullByDefault
package org.groundline.processing.internal.diagnostics;

import org.eclipse.jdt.annotation.NonNullByDefault;
