/** Runs recipes and gathers the services. */
@NonNullByDefault
package org.groundline.processing.internal.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
