package org.groundline.processing.internal.offset;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.Stream;
import org.groundline.processing.Check;
import org.groundline.processing.offset.Grade;
import org.junit.jupiter.api.Test;

class OffsetReasonTest {
    private static final String REASON =
            "The record has a spike; the record holds a second earthquake; the methods give 1.5 to 9.0 cm. A remark.";

    private static Optional<String> beside(String... names) {
        return OffsetReason.beside(
                Grade.UNCERTAIN,
                REASON,
                Stream.of(names).map(name -> Check.of(name, "")).toList());
    }

    @Test
    void leavesOutOnlyTheCausesWhoseChecksHaveFailed() {
        assertEquals(Optional.empty(), beside("clipped"));
        assertEquals(
                Optional.of(
                        "The offset is uncertain: see the check spike. The record holds a second earthquake; the methods give 1.5 to 9.0 cm. A remark."),
                beside("spike"));
        assertEquals(
                Optional.of(
                        "The offset is uncertain: see the checks spike, second-earthquake. The methods give 1.5 to 9.0 cm. A remark."),
                beside("second-earthquake", "spike"));
    }
}
