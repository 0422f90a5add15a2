package org.groundline.processing.internal.oscillators;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WeightedRowsTest {
    private static final int BLOCKS = 5;

    @Test
    void momentsGiveThePlainSumForAnyDampedSine() {
        var random = new Random(3);
        double[][] rows = new double[Stretch.BLOCK + 1][];
        Arrays.setAll(rows, row -> random.doubles(BLOCKS, -1, 1).toArray());
        var weighted = new WeightedRows(rows, BLOCKS);
        for (int trial = 0; trial < 2000; trial++) {
            double angle = Math.pow(10, random.nextDouble(-6, 1.3));
            double damping = random.nextDouble();
            double[] sine = wave(angle, damping, 0);
            double[] cosine = wave(angle, damping, Math.PI / 2);
            double[] sineSum = new double[BLOCKS];
            double[] cosineSum = new double[BLOCKS];

            weighted.sums(WeightedRows.Weights.of(angle, sine, cosine), sineSum, cosineSum);

            for (int block = 0; block < BLOCKS; block++) {
                assertEquals(plainSum(rows, sine, block), sineSum[block], 1e-10 * Math.min(1, angle), "at " + angle);
                assertEquals(plainSum(rows, cosine, block), cosineSum[block], 1e-10, "at " + angle);
            }
        }
    }

    /** The ends count half, as an oscillator's do. */
    private static double[] wave(double angle, double damping, double phase) {
        double[] weights = new double[Stretch.BLOCK + 1];
        Arrays.setAll(weights, row -> {
            double turned = angle * (Stretch.BLOCK - row) / Stretch.BLOCK;
            double value = Math.exp(-damping * turned) * Math.sin(Math.sqrt(1 - damping * damping) * turned + phase);
            return row % Stretch.BLOCK == 0 ? value / 2 : value;
        });
        return weights;
    }

    private static double plainSum(double[][] rows, double[] weights, int block) {
        double sum = 0;
        for (int row = 0; row < rows.length; row++) {
            sum += weights[row] * rows[row][block];
        }
        return sum;
    }
}
