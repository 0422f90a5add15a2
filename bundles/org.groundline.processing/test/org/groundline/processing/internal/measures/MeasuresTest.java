package org.groundline.processing.internal.measures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.groundline.processing.Motion;
import org.groundline.processing.testing.Run;
import org.junit.jupiter.api.Test;

class MeasuresTest {
    @Test
    void aSteadySineGivesTheClosedForms() {
        Measures measures = Measures.of(Motion.of(Run.channel(
                40, 0.002, t -> t >= 10 && t <= 30 ? 100 * Math.sin(2 * Math.PI * (t - 10)) : 0)));
        assertEquals(Math.PI / (2 * 980.665) * 100 * 100 / 2 * 20, measures.arias(), 1e-6);
        assertEquals(100 * 2 / Math.PI * 20, measures.cav(), 0.05);
        assertEquals(0.9 * 20, measures.duration5to95(), 0.01);
        assertEquals(0.7 * 20, measures.duration5to75(), 0.01);
    }

    @Test
    void peaksComeWithTheirSignAndTime() {
        Measures measures = Measures.of(Motion.of(Run.channel(
                4, 0.001, t -> t < 1 ? -6 * Math.sin(Math.PI * t) : t < 3 ? 3 * Math.sin(Math.PI * (t - 1) / 2) : 0)));
        assertEquals(new Measures.Peak(-6, 0.5), measures.pga());
        assertEquals(12 / Math.PI, measures.pgv().value(), 1e-4);
        assertEquals(1, measures.pgv().time(), 1e-3);
        assertEquals(-18 / Math.PI, measures.pgd().signed(), 1e-4);
        assertEquals(-18 / Math.PI, measures.residual(), 1e-4);
    }

    @Test
    void housnerIntensityOfAnImpulseFollowsFromItsFlatPsv() {
        Measures measures = Measures.of(Motion.of(Run.channel(3, 0.001, t -> Math.abs(t - 1) < 0.0005 ? 10_000 : 0)));
        double psv = 10 * Math.exp(-0.05 * Math.acos(0.05) / Math.sqrt(1 - 0.05 * 0.05));
        assertEquals(2.4 * psv, measures.housner(), 0.01);
    }

    @Test
    void stillGroundMeasuresNothing() {
        Measures measures = Measures.of(Motion.of(Run.channel(1, 0.01, t -> 0)));
        assertEquals(0, measures.arias() + measures.duration5to95() + measures.housner());
    }
}
