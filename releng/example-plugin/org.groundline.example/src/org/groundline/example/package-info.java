/** An example plug-in: a step, a reader and a view, written against Groundline's exported packages. */
@NonNullByDefault
package org.groundline.example;

import org.eclipse.jdt.annotation.NonNullByDefault;
