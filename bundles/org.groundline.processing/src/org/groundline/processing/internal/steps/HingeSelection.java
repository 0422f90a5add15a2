package org.groundline.processing.internal.steps;

import java.util.ArrayList;
import java.util.List;

/**
 * Chooses among hinges at the starts of blocks, for one model of the noise. It adds, removes and moves them, singly and
 * in pairs, while that improves the generalised least-squares misfit by more than a penalty for each hinge.
 */
final class HingeSelection {
    private static final int MOST_HINGES = 12;
    private static final int CLOSEST = 4;
    private static final int PAIR_STRIDE = 3;
    private static final double NEGLIGIBLE = 0.01;

    /** The normal equations of all candidate hinges. */
    private final double[][] gram;

    private final double[] projections;
    private final double penalty;

    /**
     * @param means the block means of velocity
     * @param typicalStep the prior standard deviation of a hinge's change of slope, in velocity for each block
     */
    HingeSelection(double[] means, WaveNoise noise, double typicalStep, double penalty) {
        this.penalty = penalty;
        this.projections = ontoRamps(noise.weigh(means));
        this.gram = new double[means.length][];
        for (int hinge = 0; hinge < means.length; hinge++) {
            double[] ramp = new double[means.length];
            addRamp(ramp, hinge, 1);
            gram[hinge] = ontoRamps(noise.weigh(ramp));
            gram[hinge][hinge] += 1 / (typicalStep * typicalStep);
        }
    }

    private static void addRamp(double[] values, int hinge, double slope) {
        for (int i = hinge; i < values.length; i++) {
            values[i] += slope * (i - hinge + 0.5);
        }
    }

    /** Replaces each value by the dot product of all with the ramp that starts there. */
    private static double[] ontoRamps(double[] values) {
        double sum = 0;
        double moment = 0;
        for (int i = values.length - 1; i >= 0; i--) {
            moment += sum + values[i] / 2;
            sum += values[i];
            values[i] = moment;
        }
        return values;
    }

    /** The best hinges that can be reached from those given, in order. */
    List<Integer> improve(List<Integer> start) {
        Fit best = new Fit(start);
        for (int widest = 1; widest <= 2; widest++) {
            Fit better = bestMove(best, widest);
            if (better.score > best.score + NEGLIGIBLE) {
                best = better;
                widest = 0;
            }
        }
        return best.hinges;
    }

    /** Takes out up to two neighbours and puts in up to {@code widest} hinges. */
    private Fit bestMove(Fit current, int widest) {
        Fit best = current;
        int count = current.hinges.size();
        for (int removed = 0; removed <= 2; removed++) {
            for (int first = 0; first + removed <= count && (removed > 0 || first == 0); first++) {
                List<Integer> kept = new ArrayList<>(current.hinges);
                kept.subList(first, first + removed).clear();
                Fit rest = new Fit(kept);
                Fit grown = kept.size() + widest > MOST_HINGES ? rest : widest == 1 ? rest.plusOne() : rest.plusTwo();
                best = rest.score > best.score ? rest : best;
                best = grown.score > best.score ? grown : best;
            }
        }
        return best;
    }

    /** The block means less the fit of these hinges. */
    double[] residuals(double[] means, List<Integer> hinges) {
        Fit fit = new Fit(hinges);
        double[] residuals = means.clone();
        double[] slopes = fit.explained.clone();
        for (int k = slopes.length - 1; k >= 0; k--) {
            for (int later = k + 1; later < slopes.length; later++) {
                slopes[k] -= fit.rows[k][fit.hinges.get(later)] * slopes[later];
            }
            slopes[k] /= fit.rows[k][fit.hinges.get(k)];
            addRamp(residuals, fit.hinges.get(k), -slopes[k]);
        }
        return residuals;
    }

    /** Some hinges, with what is left of every candidate once they are projected out: a partial Cholesky factor. */
    private final class Fit {
        private final List<Integer> hinges;
        private final double[][] rows;
        private final double[] explained;
        private final double[] left = projections.clone();
        private final double[] norms = new double[gram.length];
        private double score;

        Fit(List<Integer> chosen) {
            hinges = chosen.stream().sorted().toList();
            rows = new double[hinges.size()][];
            explained = new double[hinges.size()];
            for (int j = 0; j < norms.length; j++) {
                norms[j] = gram[j][j];
            }
            for (int k = 0; k < rows.length; k++) {
                projectOut(k, hinges.get(k));
            }
            for (int j = 0; j < norms.length; j++) {
                if (!isFree(j)) {
                    norms[j] = Double.NaN;
                }
            }
        }

        private void projectOut(int k, int hinge) {
            double length = Math.sqrt(norms[hinge]);
            double[] row = gram[hinge].clone();
            for (int earlier = 0; earlier < k; earlier++) {
                double overlap = rows[earlier][hinge];
                for (int j = 0; j < row.length; j++) {
                    row[j] -= overlap * rows[earlier][j];
                }
            }
            explained[k] = left[hinge] / length;
            for (int j = 0; j < row.length; j++) {
                row[j] /= length;
                norms[j] -= row[j] * row[j];
                left[j] -= row[j] * explained[k];
            }
            rows[k] = row;
            score += explained[k] * explained[k] - penalty;
        }

        private boolean isFree(int candidate) {
            for (int hinge : hinges) {
                if (Math.abs(hinge - candidate) < CLOSEST) {
                    return false;
                }
            }
            return candidate + 2 * CLOSEST <= gram.length && norms[candidate] > 1e-13 * gram[candidate][candidate];
        }

        Fit plusOne() {
            List<Integer> best = List.of();
            double most = 0;
            for (int j = 0; j < norms.length; j++) {
                double gain = left[j] * left[j] / norms[j];
                if (gain > most) {
                    most = gain;
                    best = List.of(j);
                }
            }
            return plus(best);
        }

        Fit plusTwo() {
            List<Integer> best = List.of();
            double most = 0;
            for (int i = 0; i < norms.length; i += PAIR_STRIDE) {
                for (int j = i + CLOSEST; j < norms.length; j++) {
                    double overlap = gram[i][j];
                    for (double[] row : rows) {
                        overlap -= row[i] * row[j];
                    }
                    double norm = norms[j] - overlap * overlap / norms[i];
                    double rest = left[j] - overlap * left[i] / norms[i];
                    double gain = left[i] * left[i] / norms[i] + rest * rest / norm;
                    if (gain > most && norm > 1e-13 * gram[j][j]) {
                        most = gain;
                        best = List.of(i, j);
                    }
                }
            }
            return plus(best);
        }

        private Fit plus(List<Integer> added) {
            List<Integer> all = new ArrayList<>(hinges);
            all.addAll(added);
            return new Fit(all);
        }
    }
}
