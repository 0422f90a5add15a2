/** The record section: many stations on one time axis. */
@NonNullByDefault
package org.groundline.ui.records.internal.section;

import org.eclipse.jdt.annotation.NonNullByDefault;
