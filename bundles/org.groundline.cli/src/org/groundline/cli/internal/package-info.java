/** The command line. */
@NonNullByDefault
package org.groundline.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
