package org.groundline.processing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource({
        "cm/s2,ACCELERATION,1",
        "M/S**2,ACCELERATION,100",
        "cm/sec/sec,ACCELERATION,1",
        "m/s²,ACCELERATION,100",
        "m s-2,ACCELERATION,100",
        "G,ACCELERATION,980.665",
        "Gal,ACCELERATION,1",
        "IN/S^2,ACCELERATION,2.54",
        "µm/s2,ACCELERATION,1e-4",
        "nm/s**2,ACCELERATION,1e-7",
        "m/s,VELOCITY,100",
        "mm,DISPLACEMENT,0.1"
    })
    void readsUsualSpellings(String spelling, Quantity quantity, double factor) {
        assertEquals(new Unit(quantity, factor), Unit.parse(spelling).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "counts", "V", "s", "m/s3"})
    void guessesNothing(String spelling) {
        assertTrue(Unit.parse(spelling).isEmpty());
    }
}
