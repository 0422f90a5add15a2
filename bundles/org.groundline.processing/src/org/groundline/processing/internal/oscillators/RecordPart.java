package org.groundline.processing.internal.oscillators;

import java.util.ArrayList;
import java.util.List;
import org.groundline.processing.Series;

/**
 * The part of a record that a stretch covers.
 *
 * @param first the sample at which it begins
 * @param steps the steps from there to its last sample
 */
record RecordPart(int first, int steps) {
    /** Bounds the memory that upsampling takes, and keeps a stretch's rows in a core's own cache. */
    private static final int MOST_BLOCKS = 1200;

    static List<RecordPart> covering(Series series) {
        return between(0, series.size() - 1);
    }

    /** Parts of equal length, in whole blocks, from one sample to another. The last takes what is left. */
    static List<RecordPart> between(int from, int to) {
        List<RecordPart> parts = new ArrayList<>();
        // A part before the peaks is searched in vain, so a record that nearly fits is not cut.
        int needed = Math.ceilDiv(to - from, Stretch.BLOCK * MOST_BLOCKS);
        int count = needed <= 2 ? 1 : needed;
        int length = Stretch.BLOCK * Math.ceilDiv(to - from, Stretch.BLOCK * count);
        for (int first = from; first < to; first += length) {
            parts.add(new RecordPart(first, Math.min(length, to - first)));
        }
        return parts;
    }

    int last() {
        return first + steps;
    }
}
