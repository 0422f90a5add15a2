/** The handlers of the project's commands. */
@NonNullByDefault
package org.groundline.ui.internal.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
