package org.groundline.processing.internal.oscillators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.groundline.processing.Series;

/**
 * Takes upsampled oscillators across a quiet part of a record without interpolating it, and bounds how far they swing
 * there. It serves where the bounds of {@link QuietPart}, which need no crossing, are too loose.
 */
final class Coast {
    private final SampleRows samples;
    private final BlockEnds ends;
    private final Loudness.Blocks loudness;

    private Coast(Series ground, RecordPart part) {
        samples = SampleRows.of(ground, part, true);
        ends = new BlockEnds(samples);
        loudness = Loudness.of(ground).around(part.first() / Stretch.BLOCK, samples.blocks());
    }

    /** Takes oscillators from one sample to another, and gives the bounds on their response to each component between. */
    static <T extends Swept> Map<T, List<QuietPart.Bounds>> cross(
            List<Series> components, List<T> oscillators, int from, int to) {
        Map<T, List<QuietPart.Bounds>> swings = new IdentityHashMap<>();
        for (int i = 0; i < components.size() && !oscillators.isEmpty(); i++) {
            Series ground = components.get(i);
            QuietPart.Bounds[] most = new QuietPart.Bounds[oscillators.size()];
            Arrays.fill(most, QuietPart.Bounds.REST);
            for (RecordPart part : RecordPart.between(from, to)) {
                var coast = new Coast(ground, part);
                for (int k = 0; k < most.length; k++) {
                    most[k] = most[k].and(
                            coast.cross(oscillators.get(k).responses().get(i)));
                }
            }
            for (int k = 0; k < most.length; k++) {
                swings.computeIfAbsent(oscillators.get(k), absent -> new ArrayList<>())
                        .add(most[k]);
            }
        }
        return swings;
    }

    /** In each block the response is a static one and a free vibration, to which each sample adds a kick. */
    private QuietPart.Bounds cross(Response response) {
        ends.advance(response);
        double[] first = samples.sample(0);
        double[] second = samples.sample(1);
        double dt = samples.dt();
        double omega = response.omega;
        double compliance = 1 / response.stiffness();
        double force = response.forcePerSpeed();
        double kicks = Math.min(Stretch.BLOCK, QuietPart.overshoot(response) * QuietPart.kicks(response, dt));
        double kicksPerBend = kicks * compliance / dt * force / omega;
        double displacement = 0;
        double velocity = 0;
        double acceleration = 0;
        for (int i = 0; i < samples.blocks(); i++) {
            double lag = compliance * (second[i] - first[i]) / dt;
            double x = omega * (ends.x[i] + compliance * first[i]) - 2 * response.damping * lag;
            double v = ends.v[i] + lag;
            double bend = loudness.bends()[i];
            double difference = loudness.differences()[i];
            double level = loudness.levels()[i];
            double ringing =
                    Math.sqrt(x * x + v * v) + kicksPerBend * bend + kicks * dt * Interpolation.stray(difference, bend);
            double speed = compliance * difference / dt;
            displacement =
                    Math.max(displacement, compliance * level + (2 * response.damping * speed + ringing) / omega);
            velocity = Math.max(velocity, speed + ringing);
            acceleration = Math.max(acceleration, level + force * ringing);
        }
        return new QuietPart.Bounds(displacement, velocity, acceleration);
    }
}
