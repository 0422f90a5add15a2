/** Uses an installed Groundline from inside its workbench, and prints what it sees for the installation tests. */
@NonNullByDefault
package org.groundline.probe;

import org.eclipse.jdt.annotation.NonNullByDefault;
