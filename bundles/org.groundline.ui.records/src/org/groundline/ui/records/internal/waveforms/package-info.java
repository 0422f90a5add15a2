/** The Waveforms view. */
@NonNullByDefault
package org.groundline.ui.records.internal.waveforms;

import org.eclipse.jdt.annotation.NonNullByDefault;
