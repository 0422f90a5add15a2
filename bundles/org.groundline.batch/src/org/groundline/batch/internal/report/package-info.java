/** What people read after a batch: the summary table and the page with its figures. */
@NonNullByDefault
package org.groundline.batch.internal.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
