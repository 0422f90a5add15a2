/** The descendants of Caltech's volumes I and II: CSMIP, RENADIC, USC and BHRC. */
@NonNullByDefault
package org.groundline.formats.internal.volumes;

import org.eclipse.jdt.annotation.NonNullByDefault;
