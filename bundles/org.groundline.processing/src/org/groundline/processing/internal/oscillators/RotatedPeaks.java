package org.groundline.processing.internal.oscillators;

import java.util.List;

/** An oscillator that moves in a plane, on its way through a record, and its peak displacements so far. */
final class RotatedPeaks implements Swept {

    final Response along;
    final Response across;
    /** By direction, in degrees. A peak that cannot change the median may be left too low. */
    final double[] peaks = Stretch.lanes(HalfCircle.DIRECTIONS);

    double radius;
    double median;
    /** The lower of the two peaks whose mean is the median. */
    double belowMedian;

    RotatedPeaks(Response along, Response across) {
        this.along = along;
        this.across = across;
    }

    @Override
    public List<Response> responses() {
        return List.of(along, across);
    }

    @Override
    public int factor() {
        return along.factor();
    }

    @Override
    public boolean exceeds(List<QuietPart.Bounds> bounds) {
        return StrictMath.hypot(
                        bounds.getFirst().displacement(), bounds.getLast().displacement())
                < belowMedian;
    }
}
