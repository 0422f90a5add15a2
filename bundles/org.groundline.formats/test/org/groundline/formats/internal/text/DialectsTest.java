package org.groundline.formats.internal.text;

import static org.groundline.formats.internal.input.Reading.assertNoted;
import static org.groundline.formats.internal.input.Reading.assertRefused;
import static org.groundline.formats.internal.text.TextReadersTest.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundline.formats.internal.input.MemoryInput;
import org.groundline.formats.internal.input.Reading;
import org.groundline.processing.Channel;
import org.groundline.processing.Flag;
import org.groundline.processing.Orientation;
import org.groundline.processing.Quantity;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.ReadOptions;
import org.junit.jupiter.api.Test;

/** The ways in which agencies' files differ from the usual, and end too early. */
class DialectsTest {
    private static String sample(String name) {
        return TextSample.named(name).text();
    }

    private static String upTo(String text, String mark) {
        return text.substring(0, text.indexOf(mark, 1));
    }

    @Test
    void aFileCutInsideItsLastNumberIsRefusedInEveryLayout() {
        for (String name :
                List.of("peer", "peer-old", "esm", "itaca", "sigma", "afad", "csmnc", "smc", "kik-net", "unam")) {
            String text = sample(name).stripTrailing();
            for (int cut = 1; cut <= 5; cut++) {
                String shorter = text.substring(0, text.length() - cut);
                String message = assertThrows(ReadException.class, () -> read(shorter), name + " less " + cut)
                        .getMessage();
                assertTrue(message.contains("states 47 samples but the file breaks off"), message);
            }
        }
    }

    @Test
    void aFileThatEndsBetweenItsSeriesIsFlagged() throws ReadException {
        assertNoted(read(upTo(sample("csmip-v2"), "   47 points of veloc")).getFirst(), "may be truncated");
        assertNoted(read(upTo(sample("cosmos-v1"), "End-of-data")).getFirst(), "may be truncated");
        String unclosed = upTo(sample("cosmos-v1"), "End-of-data").replace("v01.20", "v01.00");
        assertTrue(read(unclosed).getFirst().flags().stream()
                .noneMatch(flag -> flag.message().contains("truncated")));
        assertNoted(read(upTo(sample("bhrc"), "* VOL1DS")).getFirst(), "1 of the format's 3");
        assertNoted(read(upTo(sample("geonet-v1a"), "Uncorrected")).getFirst(), "1 of the format's 3");
        for (String name : List.of("csmip-v2", "cosmos-v1", "geonet-v1a", "renadic")) {
            assertFalse(read(sample(name)).getFirst().flags().toString().contains("truncated"), name);
        }
    }

    @Test
    void aPartOfARenadicRecordSaysSo() throws ReadException {
        Channel part = Reading.only(MemoryInput.of("site1002271parte2.v1", sample("renadic")), ReadOptions.NONE);
        assertNoted(part, "one part of a longer record");
    }

    @Test
    void csmipTimesMayBeUnevenAndTouchTheValueBefore() throws ReadException {
        String pairs = TextSample.block(
                TextSample.COUNT,
                5,
                i -> TextSample.format("%7.3f%7.3f", 99.9 + 0.005 * i - i % 3 * 0.001, 0.5 * i - i % 3 * 0.1));
        Channel channel = read(upTo(sample("csmip-v1-pairs"), "  0.000 9.1") + pairs + "/&\n")
                .getFirst();
        assertTrue(channel.has(Flag.Kind.RESAMPLED));
        assertEquals(
                100 * channel.samples().time(30) * 98.0665, channel.samples().value(30), 1e-6);
    }

    @Test
    void aCsmipUnitThatIsSpelledButUnknownIsNotGuessed() throws ReadException {
        List<Channel> channels = read(sample("csmip-v2").replace("in cm/sec2.", "in cm/sec2/10."));
        assertEquals(Quantity.COUNTS, channels.getFirst().quantity());
        Channel spelled = read(sample("csmip-v2").replace("in cm/sec2.", "in units of mm/sec/sec."))
                .getFirst();
        assertEquals(90, spelled.samples().value(0), 1e-9);
    }

    @Test
    void aZoneThatIsNotKnownLeavesTheStartUnknown() throws ReadException {
        assertTrue(read(sample("csmip-v1").replace("7.0 PST", "7.0 CST"))
                .getFirst()
                .start()
                .isEmpty());
    }

    @Test
    void aCosmosStepThatContradictsTheLengthIsFlagged() throws ReadException {
        assertNoted(
                read(sample("cosmos-v2").replace("approx    1", "approx   94")).getFirst(), "0.94 s", "94 s");
    }

    @Test
    void unamChannelsMayDifferInLengthAndStep() throws ReadException {
        String header = upTo(sample("unam"), " 900.00000")
                .replace("/47/47/47", "/47/20/40")
                .replace("/0.02/0.02/0.02", "/0.02/0.04/0.02");
        for (String ended : List.of(" ".repeat(10), "     0.000")) {
            String rows = IntStream.range(0, 47)
                    .mapToObj(i -> TextSample.format(
                            "%10.3f%10s%10s\n", 1.0 * i, i < 20 ? "2.000" : ended, i < 40 ? -i + ".000" : ended))
                    .collect(Collectors.joining());
            List<Channel> channels = read(header + rows);
            assertEquals(
                    List.of(47, 20, 40),
                    channels.stream().map(Channel::storedCount).toList());
            assertEquals(0.04, channels.get(1).samples().dt());
            assertEquals(-39, channels.get(2).samples().value(39));
        }
    }

    @Test
    void aPeerFileWithoutItsNamesKeepsItsCountAndUnit() throws ReadException {
        for (String names : List.of("SAMPLE RECORD\n", ".*\n.*\n")) {
            String text = sample("peer").replaceFirst(names, "\n");
            Channel channel = read(text).getFirst();
            assertEquals("peer", channel.source().format());
            assertEquals(900, channel.samples().value(0), 0.01);
            assertRefused(text.replace("  47,", "  48,").getBytes(StandardCharsets.UTF_8), "48", "47");
        }
    }

    @Test
    void afadColumnsAlongAndAcrossGetNoAzimuth() throws ReadException {
        List<Channel> channels = read(sample("afad").replaceFirst("N-S +E-W +U-D", "L     T     V"));
        assertEquals(
                List.of(Orientation.HORIZONTAL, Orientation.HORIZONTAL, Orientation.UP),
                channels.stream().map(Channel::orientation).toList());
    }

    @Test
    void esmKeysMayComeInAnyOrder() throws ReadException {
        assertEquals(
                "esm",
                read("DATABASE_VERSION: 1\n" + sample("esm"))
                        .getFirst()
                        .source()
                        .format());
    }

    @Test
    void chineseNamesKeepTheirCharacters() throws IOException {
        byte[] big5 = sample("cwb")
                .replace("#StationCode", "#StationName: 石岡\n#StationCode")
                .getBytes("Big5");
        assertEquals("石岡", read(big5).getFirst().station().name());
        byte[] gbk = sample("csmnc").replace("00SAM", "卧龙").getBytes("GBK");
        assertEquals("卧龙", read(gbk).getFirst().station().code());
    }

    @Test
    void labelsInOtherSpellingsGiveTheirDirection() {
        Map.of("N90O", 270.0, "E/W", 90.0, "W-E", 90.0, "N--S", 0.0, "NS2", 0.0, "DNE", 90.0, "35°", 35.0)
                .forEach(
                        (label, azimuth) -> assertEquals(Orientation.horizontal(azimuth), Directions.of(label), label));
        assertEquals(Orientation.UNKNOWN, Directions.of("NE"));
    }
}
