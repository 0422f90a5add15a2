package org.groundline.processing.internal.oscillators;

import org.groundline.processing.Series;

/**
 * The samples of a part of a record, cut into blocks that lie side by side: row j holds sample j of every block. A
 * block's last row is the next block's first, and the last block is filled up with the record's last value.
 *
 * @param rows the blocks' own rows, with a margin of their neighbours' samples before and after them
 * @param dt the record's time step
 */
record SampleRows(double[][] rows, double dt, int blocks, WeightedRows weighted) {
    /** With the margins that interpolation needs, or none. */
    static SampleRows of(Series series, RecordPart part, boolean margins) {
        int blocks = Math.ceilDiv(part.steps(), Stretch.BLOCK);
        int margin = margins ? Interpolation.REACH : 0;
        double[][] rows = new double[Stretch.BLOCK + 1 + 2 * margin][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = Stretch.lanes(blocks);
            int known = row < Stretch.BLOCK ? 0 : blocks - 1;
            if (known > 0) {
                System.arraycopy(rows[row - Stretch.BLOCK], 1, rows[row], 0, known);
            }
            gather(series, part.first() + row - margin, rows[row], known, blocks);
        }
        return new SampleRows(rows, series.dt(), blocks, new WeightedRows(rows, blocks));
    }

    /** Sample j of every block. */
    double[] sample(int index) {
        return rows[(rows.length - Stretch.BLOCK - 1) / 2 + index];
    }

    /** Beyond its ends the record keeps its end values, so that interpolation meets no jump there. */
    private static void gather(Series series, int first, double[] row, int from, int to) {
        int last = series.size() - 1;
        for (int i = from; i < to; i++) {
            row[i] = series.value(Math.max(0, Math.min(last, first + i * Stretch.BLOCK)));
        }
    }
}
