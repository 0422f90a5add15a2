/** The SMC format of the US Geological Survey. */
@NonNullByDefault
package org.groundline.formats.internal.smc;

import org.eclipse.jdt.annotation.NonNullByDefault;
