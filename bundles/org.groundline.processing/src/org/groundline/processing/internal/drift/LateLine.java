package org.groundline.processing.internal.drift;

import org.groundline.processing.Series;

/**
 * The late trend of velocity on a trace.
 *
 * @param time any time
 * @param velocity the trend's value then, in cm/s
 * @param slope its slope in cm/s²
 */
record LateLine(double time, double velocity, double slope) {
    /** The derivative of the quadratic that fits displacement between two nodes, three or more apart. */
    static LateLine fit(Series displacement, int first, int last) {
        double middle = 0.5 * (first + last);
        double count = last - first + 1;
        double meanSquare = (count * count - 1) / 12;
        double linear = 0;
        double quadratic = 0;
        for (int node = first; node <= last; node++) {
            double x = node - middle;
            linear += x * displacement.value(node);
            quadratic += (x * x - meanSquare) * displacement.value(node);
        }
        // The norms of the discrete orthogonal polynomials.
        linear /= count * meanSquare;
        quadratic /= count * meanSquare * (count * count - 4) / 15;
        double step = displacement.dt();
        return new LateLine(displacement.start() + middle * step, linear / step, 2 * quadratic / (step * step));
    }

    double at(double when) {
        return velocity + slope * (when - time);
    }

    /** The two-line baseline: zero up to one node, straight from there to this line at another, then this line. */
    Series joinedBetween(Trace trace, int first, int second) {
        Series grid = trace.displacement();
        double[] velocities = new double[grid.size()];
        double joint = at(grid.time(second));
        for (int node = first + 1; node < velocities.length; node++) {
            velocities[node] = node < second ? joint * (node - first) / (second - first) : at(grid.time(node));
        }
        return trace.baseline(velocities);
    }

    /** The integral of that baseline up to a node. */
    double area(Series grid, int first, int second, int node) {
        if (node <= first) {
            return 0;
        }
        double joint = at(grid.time(second));
        if (node <= second) {
            return 0.5 * joint * grid.dt() * (node - first) * (node - first) / (second - first);
        }
        double late = (node - second) * grid.dt();
        return 0.5 * joint * grid.dt() * (second - first) + late * (joint + 0.5 * slope * late);
    }
}
