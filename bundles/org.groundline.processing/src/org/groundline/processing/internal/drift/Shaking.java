package org.groundline.processing.internal.drift;

import org.groundline.processing.Motion;
import org.groundline.processing.Series;

/** When a record shakes: its cumulative a² and |a| from the first arrival on. */
public final class Shaking {
    private static final int BLOCKS = 4000;

    private final double arrival;
    private final double blockLength;
    private final double[] energy;
    private final double[] amplitude;
    private final double peakTime;

    /** The shaking between an arrival and the end of the motion. */
    public Shaking(Motion motion, double arrival) {
        Series acceleration = motion.acceleration();
        int first = acceleration.index(arrival);
        int count = acceleration.index(motion.to()) - first + 1;
        int size = Math.ceilDiv(count, BLOCKS);
        this.arrival = arrival;
        this.blockLength = size * acceleration.dt();
        this.energy = new double[Math.ceilDiv(count, size) + 1];
        this.amplitude = new double[energy.length];
        // About the late mean, so that a large baseline shift in a long record does not pass for shaking.
        double level = acceleration.mean(0.5 * (arrival + motion.to()), motion.to());
        int peak = first;
        for (int block = 1; block < energy.length; block++) {
            double squares = 0;
            double sum = 0;
            for (int i = first + (block - 1) * size; i < first + Math.min(count, block * size); i++) {
                double value = Math.abs(acceleration.value(i) - level);
                squares += value * value;
                sum += value;
                peak = value > Math.abs(acceleration.value(peak) - level) ? i : peak;
            }
            energy[block] = energy[block - 1] + squares;
            amplitude[block] = amplitude[block - 1] + sum;
        }
        this.peakTime = acceleration.time(peak);
    }

    /** The first arrival. */
    public double arrival() {
        return arrival;
    }

    /** The time of the peak acceleration. */
    public double peakTime() {
        return peakTime;
    }

    /** The time by which a fraction of the cumulative a² has arrived. */
    public double energyTime(double fraction) {
        return crossing(energy, fraction);
    }

    /** The time by which a fraction of the cumulative |a| has arrived. */
    public double amplitudeTime(double fraction) {
        return crossing(amplitude, fraction);
    }

    private double crossing(double[] cumulative, double fraction) {
        double level = fraction * cumulative[cumulative.length - 1];
        int block = 1;
        while (block < cumulative.length - 1 && cumulative[block] < level) {
            block++;
        }
        double rise = cumulative[block] - cumulative[block - 1];
        return arrival + blockLength * (block - 1 + (rise > 0 ? (level - cumulative[block - 1]) / rise : 0));
    }
}
