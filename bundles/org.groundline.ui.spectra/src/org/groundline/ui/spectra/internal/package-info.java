/** The views of spectra, comparisons and uncertainty. */
@NonNullByDefault
package org.groundline.ui.spectra.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
