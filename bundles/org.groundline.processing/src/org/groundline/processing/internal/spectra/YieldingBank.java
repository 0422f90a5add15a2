package org.groundline.processing.internal.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.groundline.processing.Series;

/**
 * Elastoplastic oscillators that advance together by Newmark's method with β = 1/6. Without hardening the implicit
 * step has a closed solution, so the loop needs neither iteration nor branch and is vectorised. Velocity and
 * acceleration are kept multiplied by the time step and its square.
 */
final class YieldingBank {
    private static final double BETA = 1.0 / 6;

    /** One oscillator, under the record less a baseline. */
    record Lane(double period, double yieldDisplacement, Shifts.Ramps baseline) {}

    private record Bend(int step, int lane, double slope) {}

    private final int count;
    private final List<Bend> bends = new ArrayList<>();
    private final double[] inertia;
    private final double[] drag;
    private final double[] spring;
    private final double[] halfShare;
    private final double[] halfYield;
    private final double[] baseline;
    private final double[] baselineSlope;
    private final double[] predicted;
    private final double[] stride;
    private final double[] strain;
    private final double[] lead;
    private final double[] peak;

    YieldingBank(List<Lane> lanes, Excitation excitation, double damping, double dt) {
        count = lanes.size();
        inertia = Stretch.lanes(count);
        drag = Stretch.lanes(count);
        spring = Stretch.lanes(count);
        halfShare = Stretch.lanes(count);
        halfYield = Stretch.lanes(count);
        baseline = Stretch.lanes(count);
        baselineSlope = Stretch.lanes(count);
        predicted = Stretch.lanes(count);
        stride = Stretch.lanes(count);
        strain = Stretch.lanes(count);
        lead = Stretch.lanes(count);
        peak = Stretch.lanes(count);
        for (int i = 0; i < count; i++) {
            Lane lane = lanes.get(i);
            start(i, lane, excitation, damping, dt);
            for (int k = 0; k < lane.baseline.samples().length; k++) {
                bends.add(new Bend(lane.baseline.samples()[k], i, lane.baseline.slopes()[k]));
            }
        }
        bends.sort(Comparator.comparingInt(Bend::step));
    }

    /** Peak displacements under acceleration that is linear between samples, in so many steps a sample. */
    double[] run(Series acceleration, int substeps) {
        int nextBend = 0;
        long step = 0;
        for (int sample = 1; sample < acceleration.size(); sample++) {
            double before = acceleration.value(sample - 1);
            double change = (acceleration.value(sample) - before) / substeps;
            for (int part = 1; part <= substeps; part++, step++) {
                for (; nextBend < bends.size() && bends.get(nextBend).step == step; nextBend++) {
                    baselineSlope[bends.get(nextBend).lane] += bends.get(nextBend).slope;
                }
                if (nextBend > 0 && nextBend < bends.size()) {
                    moveBaselines();
                }
                advance(before + part * change);
                keepPeaks();
            }
        }
        return Arrays.copyOf(peak, count);
    }

    private void start(int i, Lane lane, Excitation excitation, double damping, double dt) {
        double angle = 2 * Math.PI / lane.period * dt;
        double mass = 1 + damping * angle;
        inertia[i] = dt * dt / mass;
        drag[i] = 2 * damping * angle / mass;
        spring[i] = angle * angle / mass;
        halfShare[i] = 0.5 / (1 + BETA * spring[i]);
        halfYield[i] = lane.yieldDisplacement / 2;
        double x = excitation.startDisplacement(lane.period);
        double v = dt * excitation.startVelocity(lane.period);
        double stretch = Math.max(-lane.yieldDisplacement, Math.min(lane.yieldDisplacement, x));
        double a = -dt * dt * excitation.acceleration().value(0) - angle * (2 * damping * v + angle * stretch);
        stride[i] = v + a / 2;
        predicted[i] = x + v + (0.5 - BETA) * a;
        strain[i] = stretch + predicted[i] - x;
        peak[i] = Math.abs(x);
    }

    private void moveBaselines() {
        for (int i = 0; i < count; i++) {
            baseline[i] += baselineSlope[i];
        }
    }

    private void advance(double ground) {
        for (int i = 0; i < count; i++) {
            double free = inertia[i] * (baseline[i] - ground) - drag[i] * stride[i];
            double halfTrial = halfShare[i] * (strain[i] + BETA * free);
            // The trial stretch of the spring, clamped to the yield displacement.
            double stretch = Math.abs(halfTrial + halfYield[i]) - Math.abs(halfTrial - halfYield[i]);
            double acceleration = free - spring[i] * stretch;
            double nextStride = stride[i] + acceleration;
            double ahead = nextStride - BETA * acceleration;
            stride[i] = nextStride;
            lead[i] = ahead;
            strain[i] = stretch + ahead;
        }
    }

    private void keepPeaks() {
        for (int i = 0; i < count; i++) {
            double next = predicted[i] + stride[i];
            double largest = Math.max(peak[i], Math.abs(next - lead[i]));
            predicted[i] = next;
            peak[i] = largest;
        }
    }
}
