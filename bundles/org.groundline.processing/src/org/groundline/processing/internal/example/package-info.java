/** The synthetic record that newcomers start with. */
@NonNullByDefault
package org.groundline.processing.internal.example;

import org.eclipse.jdt.annotation.NonNullByDefault;
