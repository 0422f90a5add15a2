package org.groundline.processing.internal.steps;

/**
 * What surrounds a baseline in block means of velocity, as the sum of three correlated noises: a random walk from the
 * instrument, long waves that stay correlated for a while, and short waves that cancel from one block to the next.
 * The waves follow the local level of shaking. Differencing makes the covariance banded, so all work is linear in time.
 */
final class WaveNoise {
    private static final int BAND = 3;
    /** The moving-average coefficient that block means give a random walk's increments. */
    private static final double AVERAGING = 2 - Math.sqrt(3);

    private final double memory;
    /** The Cholesky factor: row i holds its entries at columns i, i − 1, and so on. */
    private final double[][] factor;

    /**
     * @param walk the variance of the random walk's increment in each block
     * @param longWaves the variance of the long waves' innovation
     * @param memory the correlation of long waves from one block to the next
     * @param shortWaves the variance of the short waves' displacement, in units of a block's length
     */
    WaveNoise(double[] walk, double[] longWaves, double memory, double[] shortWaves) {
        this.memory = memory;
        this.factor = new double[walk.length][BAND + 1];
        add(walk, 1, AVERAGING - memory, -AVERAGING * memory);
        add(longWaves, 1, -1);
        add(shortWaves, 1, -2 - memory, 1 + 2 * memory, -memory);
        for (int i = 0; i < factor.length; i++) {
            double[] row = factor[i];
            int reach = Math.min(i, BAND);
            for (int lag = reach; lag >= 0; lag--) {
                double sum = row[lag];
                for (int further = lag + 1; further <= reach; further++) {
                    sum -= row[further] * factor[i - lag][further - lag];
                }
                row[lag] = lag == 0 ? Math.sqrt(sum) : sum / factor[i - lag][0];
            }
        }
    }

    private void add(double[] variances, double... weights) {
        for (int source = 0; source < variances.length; source++) {
            for (int late = 0; late < weights.length && source + late < factor.length; late++) {
                for (int early = 0; early <= late; early++) {
                    factor[source + late][late - early] += variances[source] * weights[late] * weights[early];
                }
            }
        }
    }

    /** Minus twice the log-likelihood of residuals, less a constant; NaN where the model is degenerate. */
    double deviance(double[] residuals) {
        double[] white = whiten(residuals);
        double sum = 0;
        for (int i = 0; i < white.length; i++) {
            sum += white[i] * white[i] + 2 * Math.log(factor[i][0]);
        }
        return sum;
    }

    /** The inverse of the covariance times a vector. */
    double[] weigh(double[] values) {
        double[] result = whiten(values);
        int size = result.length;
        for (int i = size - 1; i >= 0; i--) {
            for (int lag = 1; lag <= BAND && i + lag < size; lag++) {
                result[i] -= factor[i + lag][lag] * result[i + lag];
            }
            result[i] /= factor[i][0];
        }
        for (int i = 0; i < size; i++) {
            result[i] +=
                    (i + 1 < size ? -(1 + memory) * result[i + 1] : 0) + (i + 2 < size ? memory * result[i + 2] : 0);
        }
        return result;
    }

    private double[] whiten(double[] values) {
        double[] white = new double[values.length];
        for (int i = 0; i < white.length; i++) {
            double sum = values[i] - (i > 0 ? (1 + memory) * values[i - 1] : 0) + (i > 1 ? memory * values[i - 2] : 0);
            for (int lag = 1; lag <= Math.min(i, BAND); lag++) {
                sum -= factor[i][lag] * white[i - lag];
            }
            white[i] = sum / factor[i][0];
        }
        return white;
    }
}
