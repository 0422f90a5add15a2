package org.groundline.plot.internal.layout;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.groundline.plot.internal.model.Samples;

/**
 * Finds where a series is lowest and highest between two samples. For one that is drawn again and again, an index makes
 * the time grow only with the logarithm of their distance.
 */
final class Extremes {
    private static final int BLOCK = 16;
    /** Making the index costs as much as drawing so many times without it. */
    private static final int UNINDEXED_USES = 2;

    private static final Extremes UNINDEXED = new Extremes(new Samples(new Object(), 0, 1, 1, index -> 0));
    private static final Map<Object, Uses> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    /** Binary trees over blocks of samples, leaves last. Nodes hold the extreme value and the sample that has it. */
    private final double[] lows;

    private final double[] highs;
    private final int[] lowest;
    private final int[] highest;
    private final int blocks;

    private static final class Uses {
        private int count;
        private Extremes extremes = UNINDEXED;

        synchronized Extremes next(Samples series) {
            if (extremes == UNINDEXED && ++count > UNINDEXED_USES) {
                extremes = new Extremes(series);
            }
            return extremes;
        }
    }

    /** The extremes seen so far. */
    static final class Found {
        int lowest;
        int highest;
        private double low;
        private double high;

        private void see(double lowValue, int lowIndex, double highValue, int highIndex) {
            if (lowValue < low) {
                low = lowValue;
                lowest = lowIndex;
            }
            if (highValue > high) {
                high = highValue;
                highest = highIndex;
            }
        }

        private void reset(int index) {
            low = Double.POSITIVE_INFINITY;
            high = Double.NEGATIVE_INFINITY;
            lowest = index;
            highest = index;
        }

        private void scan(Samples series, int from, int to) {
            // Local copies let the loop run from registers.
            double least = low;
            double most = high;
            int leastAt = lowest;
            int mostAt = highest;
            for (int i = from; i < to; i++) {
                double value = series.value(i);
                if (value < least) {
                    least = value;
                    leastAt = i;
                }
                if (value > most) {
                    most = value;
                    mostAt = i;
                }
            }
            see(least, leastAt, most, mostAt);
        }
    }

    private Extremes(Samples series) {
        blocks = series.size() / BLOCK;
        lows = new double[2 * blocks];
        highs = new double[2 * blocks];
        lowest = new int[2 * blocks];
        highest = new int[2 * blocks];
        var found = new Found();
        for (int node = 2 * blocks - 1; node > 0; node--) {
            found.reset(0);
            if (node >= blocks) {
                found.scan(series, (node - blocks) * BLOCK, (node - blocks + 1) * BLOCK);
            } else {
                visit(2 * node, found);
                visit(2 * node + 1, found);
            }
            lows[node] = found.low;
            highs[node] = found.high;
            lowest[node] = found.lowest;
            highest[node] = found.highest;
        }
    }

    /** The index of a series, kept for as long as the series lives. It holds no reference to it, so that it can die. */
    static Extremes of(Samples series) {
        return KNOWN.computeIfAbsent(series.owner(), owner -> new Uses()).next(series);
    }

    /** Looks at the samples from {@code from} up to, but not including, {@code to}. */
    void find(Samples series, int from, int to, Found found) {
        found.reset(from);
        int first = (from + BLOCK - 1) / BLOCK;
        int end = Math.min(blocks, to / BLOCK);
        if (first >= end) {
            found.scan(series, from, to);
            return;
        }
        found.scan(series, from, first * BLOCK);
        found.scan(series, end * BLOCK, to);
        for (int left = first + blocks, right = end + blocks; left < right; left /= 2, right /= 2) {
            if (left % 2 == 1) {
                visit(left++, found);
            }
            if (right % 2 == 1) {
                visit(--right, found);
            }
        }
    }

    private void visit(int node, Found found) {
        found.see(lows[node], lowest[node], highs[node], highest[node]);
    }
}
