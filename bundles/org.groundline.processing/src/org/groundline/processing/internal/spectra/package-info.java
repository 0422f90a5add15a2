/** Response and Fourier spectra. */
@NonNullByDefault
package org.groundline.processing.internal.spectra;

import org.eclipse.jdt.annotation.NonNullByDefault;
