package org.groundline.processing.internal.oscillators;

import java.util.List;

/** An oscillator that a {@link Sweep} takes through one component of a record, or two. */
interface Swept {
    /** Its response to each component. */
    List<Response> responses();

    /** Whether responses within these bounds, one for each component, leave its peaks as they are. */
    boolean exceeds(List<QuietPart.Bounds> bounds);

    /** By how much the record is upsampled for it. */
    int factor();
}
