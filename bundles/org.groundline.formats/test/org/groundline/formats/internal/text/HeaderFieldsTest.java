package org.groundline.formats.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.time.Instant;
import java.util.Map;
import org.groundline.processing.Coordinates;
import org.groundline.processing.Orientation;
import org.junit.jupiter.api.Test;

class HeaderFieldsTest {
    @Test
    void timesFollowTheirZoneAndOrder() {
        assertEquals(Instant.parse("2018-08-29T02:33:00Z"), Times.monthFirst("8/29/2018, 02:33:  .0 UTC (Q=5)"));
        assertEquals(Instant.parse("1989-10-18T00:04:02.2Z"), Times.monthFirst("10/17/89, 17:04: 2.2 PDT"));
        assertEquals(Instant.parse("2017-02-01T22:30:00Z"), Times.dayFirst("01.02.2017 22:30 (GMT)"));
        assertEquals(Instant.parse("2019-07-28T16:09:05.7Z"), Times.dayFirst("20190728_160905.700"));
        assertEquals(Instant.parse("2020-12-31T01:02:03Z"), Times.ofYearDay(2020, 366, 1, 2, 3));
    }

    @Test
    void anImpossibleTimeIsUnknown() {
        assertNull(Times.monthFirst("13/13/13, 01:02:03"));
        assertNull(Times.monthFirst("To be determined"));
        assertNull(Times.of(2020, 1, 1, 0, 0, Double.NaN));
        assertNull(Times.of(0, 0, 0, 0, 0, 0));
    }

    @Test
    void placesFollowTheirHemispheres() {
        assertEquals(new Coordinates(-37.5, -179.75), Places.parse("37 30 00S 179 45 00W"));
        assertEquals(new Coordinates(36.9, 27.4), Places.parse("36.9N-27.4E"));
        assertEquals(new Coordinates(10, -120), Places.of(10, 240));
        assertNull(Places.parse("0.000N    0.000E"));
        assertNull(Places.of(91, 0));
    }

    @Test
    void labelsGiveDirections() {
        Map.of("N08W", 352, "S58W", 238, "S74E", 106, "360 Deg", 0, "090", 90, "HNE", 90, "N-S", 0)
                .forEach(
                        (label, azimuth) -> assertEquals(Orientation.horizontal(azimuth), Directions.of(label), label));
        assertEquals(Orientation.DOWN, Directions.of("DWN"));
        assertEquals(Orientation.HORIZONTAL, Directions.of("HN2"));
        assertEquals(Orientation.UNKNOWN, Directions.of("500"));
    }
}
