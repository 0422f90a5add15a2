/** The project file: records, their recipes and their comparisons. */
@NonNullByDefault
package org.groundline.batch.internal.project;

import org.eclipse.jdt.annotation.NonNullByDefault;
