/** What other plug-ins may use of Groundline's workbench. */
@NonNullByDefault
package org.groundline.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
