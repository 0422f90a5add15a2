/** Opens records and projects, saves, recovers and relinks them. */
@NonNullByDefault
package org.groundline.ui.internal.storage;

import org.eclipse.jdt.annotation.NonNullByDefault;
