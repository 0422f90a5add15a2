/** The fields that several wizards share. */
@NonNullByDefault
package org.groundline.ui.records.internal.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
