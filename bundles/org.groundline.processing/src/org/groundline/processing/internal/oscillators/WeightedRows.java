package org.groundline.processing.internal.oscillators;

import java.util.Arrays;

/**
 * Sums of the rows of a stretch under an oscillator's weights. Inside a block a slow oscillator's weights are a
 * polynomial of low degree, so a few moments of the inner rows, found once for all oscillators, stand in for them.
 */
final class WeightedRows {
    private static final int INNER = Stretch.BLOCK - 1;
    private static final int ENDS = 2;
    private static final int MOST_TERMS = 20;
    /** The share of a weight that the polynomial may miss. */
    private static final double TOLERANCE = 1e-12;

    private static final double[][] POLYNOMIALS = orthonormalPolynomials(MOST_TERMS - ENDS);

    private final double[][] rows;
    private final int blocks;
    /** The first row, the last and the moments, as far as they have been wanted. */
    private final double[][] terms = new double[MOST_TERMS][];

    private int known;

    /**
     * The weights for displacement and for velocity.
     *
     * @param ofTerms whether they weigh the ends and the moments, and not the rows
     */
    record Weights(double[] x, double[] v, boolean ofTerms) {
        /** From those of a block's rows, for an oscillator that turns by an angle in radians over the block. */
        static Weights of(double angle, double[] x, double[] v) {
            int needed = termsFor(angle);
            return needed <= MOST_TERMS
                    ? new Weights(project(x, needed), project(v, needed), true)
                    : new Weights(x, v, false);
        }
    }

    WeightedRows(double[][] rows, int blocks) {
        this.rows = rows;
        this.blocks = blocks;
    }

    /** Both weighted sums in one pass. */
    void sums(Weights weights, double[] x, double[] v) {
        double[][] summed = weights.ofTerms ? terms(weights.x.length) : rows;
        for (int from = 0; from < blocks; from = Stretch.tileEnd(from, blocks)) {
            int to = Stretch.tileEnd(from, blocks);
            if (weights.ofTerms) {
                setFour(x, summed, weights.x, from, to);
                setFour(v, summed, weights.v, from, to);
            } else {
                scale(rows[0], weights.x[0], x, from, to);
                scale(rows[0], weights.v[0], v, from, to);
            }
            for (int row = weights.ofTerms ? 4 : 1; row < weights.x.length; row += 4) {
                addFour(x, summed, row, weights.x, row, from, to);
                addFour(v, summed, row, weights.v, row, from, to);
            }
        }
    }

    /** Four rows at a time spare loads and stores; a longer loop body would not be vectorised. */
    static void addFour(double[] sum, double[][] rows, int row, double[] weights, int weight, int from, int to) {
        double[] a = rows[row];
        double[] b = rows[row + 1];
        double[] c = rows[row + 2];
        double[] d = rows[row + 3];
        double wa = weights[weight];
        double wb = weights[weight + 1];
        double wc = weights[weight + 2];
        double wd = weights[weight + 3];
        for (int i = from; i < to; i++) {
            sum[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }

    private static void setFour(double[] sum, double[][] rows, double[] weights, int from, int to) {
        double[] a = rows[0];
        double[] b = rows[1];
        double[] c = rows[2];
        double[] d = rows[3];
        double wa = weights[0];
        double wb = weights[1];
        double wc = weights[2];
        double wd = weights[3];
        for (int i = from; i < to; i++) {
            sum[i] = (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }

    private static void scale(double[] row, double factor, double[] product, int from, int to) {
        for (int i = from; i < to; i++) {
            product[i] = factor * row[i];
        }
    }

    private synchronized double[][] terms(int count) {
        for (; known < count; known++) {
            terms[known] = term(known);
        }
        return terms;
    }

    private double[] term(int index) {
        if (index < ENDS) {
            return rows[index * Stretch.BLOCK];
        }
        double[] weights = Arrays.copyOf(POLYNOMIALS[index - ENDS], Stretch.BLOCK);
        double[] moment = Stretch.lanes(blocks);
        for (int inner = 0; inner < INNER; inner += 4) {
            addFour(moment, rows, inner + 1, weights, inner, 0, blocks);
        }
        return moment;
    }

    /** By Chebyshev's bound, n polynomials miss an exponential by 2 (angle / 4)ⁿ / n!. Terms come in fours. */
    private static int termsFor(double angle) {
        int polynomials = 0;
        double miss = 2;
        // The weights of displacement are smaller than the exponential by about the angle.
        while (miss > TOLERANCE * Math.min(1, angle) && polynomials < MOST_TERMS) {
            polynomials++;
            miss *= angle / 4 / polynomials;
        }
        return Math.ceilDiv(polynomials + ENDS, 4) * 4;
    }

    private static double[] project(double[] weights, int count) {
        double[] projected = new double[count];
        projected[0] = weights[0];
        projected[1] = weights[Stretch.BLOCK];
        // Two terms at a time, since each sum waits for its last addition.
        for (int term = ENDS; term < count; term += 2) {
            double[] even = POLYNOMIALS[term - ENDS];
            double[] odd = POLYNOMIALS[term - ENDS + 1];
            double evenShare = 0;
            double oddShare = 0;
            for (int inner = 0; inner < INNER; inner++) {
                evenShare += even[inner] * weights[inner + 1];
                oddShare += odd[inner] * weights[inner + 1];
            }
            projected[term] = evenShare;
            projected[term + 1] = oddShare;
        }
        return projected;
    }

    /** Gram's polynomials on the inner rows, by their three-term recurrence. */
    private static double[][] orthonormalPolynomials(int count) {
        double[][] polynomials = new double[count][INNER];
        Arrays.fill(polynomials[0], 1 / Math.sqrt(INNER));
        double before = 0;
        for (int degree = 1; degree < count; degree++) {
            double norm = degree / 2.0 * Math.sqrt((INNER * INNER - degree * degree) / (4.0 * degree * degree - 1));
            for (int i = 0; i < INNER; i++) {
                double earlier = degree > 1 ? polynomials[degree - 2][i] : 0;
                polynomials[degree][i] =
                        ((i - (INNER - 1) / 2.0) * polynomials[degree - 1][i] - before * earlier) / norm;
            }
            before = norm;
        }
        return polynomials;
    }
}
