package org.groundline.formats.internal.text;

import static org.groundline.formats.internal.text.TextSample.COUNT;
import static org.groundline.formats.internal.text.TextSample.DT;
import static org.groundline.formats.internal.text.TextSample.START;
import static org.groundline.formats.internal.text.TextSample.block;
import static org.groundline.formats.internal.text.TextSample.format;
import static org.groundline.formats.internal.text.TextSample.value;
import static org.groundline.formats.internal.text.TextSample.values;
import static org.groundline.formats.internal.text.TextSample.words;

import java.util.List;
import java.util.Locale;

/** Samples of the formats whose headers have blocks of numbered words. All stations lie at 35.5 N, 120.25 W but GeoNet's. */
final class NumberedHeaderSamples {
    private static final double G = 980.665;
    private static final String CSMIP_TEXT = """
            Uncorrected Accelerogram Data             Processed: 03/05/21
            Sample Earthquake
            March 3, 2021 21:06 PST                 (Origin(XX): 03/04/21, 05:06:01.5 UTC)
            12345-A0001-21063.01                 Start time:  3/03/21, 21:06: 7.0 PST (GPS)
            Station No. 12345   35.500N, 120.250W      Etna  s/n 1  (3 Chns of  3 at Sta)
            Sample Site                               CGS
            Chan  1: 135 Deg
            Sample Earthquake
            Hypocenter: 35.100N, 120.100W, H=8km.     ML=5.9, Mw=6.1
            Instr Period =  .0100 sec,  Damping =  .700
            No. of Points =     47  Record Length =  0.940 sec
            Units of uncor accel are sec and g/10.     Max  =   .918 g , at  0.000 sec.
            RMS accel of complete record = .6 g
            """;
    private static final String USC_TEXT = """
            FILE     0 OF UNCORRECTED ACCELEROGRAM DATA OF VOLUME I:
            SAMPLE EARTHQUAKE                                                       17
            MAR 4, 2021 -0506 GMT                                                   21
            IAA001  21.001.0 N                                                      18
            STATION USC# 0007   35 30 00N, 120 15 00N                               39
            1 SAMPLE ST.                                                            12
            COMP S58W                                                               9
            SAMPLE EARTHQUAKE   MAR 4, 2021 -0506 GMT                               41
            EPICENTER -   35 06 00N, 120 06 00W                                     35
            INSTR PERIOD =  .039 SEC  DAMPING =   .565                              42
            NO. OF POINTS =     47      DURATION =   0.920 SEC                      50
            UNITS ARE SEC AND G/10                                                  22
            RMS ACCLN. OF COMPLETE RECORD =    6.500 G/10                           45
            """;
    private static final String END = "/&  ----------  End of data for channel  1  ----------\n";

    private NumberedHeaderSamples() {}

    static List<TextSample> cosmosAndSmc() {
        return List.of(
                new TextSample(
                        "cosmos-v0",
                        "cosmos",
                        cosmos(0, "counts (50),Format=(10I8)", values("%8.0f", 10, G * 1e-6)),
                        "SAMP",
                        135,
                        START,
                        1,
                        false),
                new TextSample(
                        "cosmos-v1",
                        "cosmos",
                        cosmos(1, "g.     (02)Format=(8f9.6)", values("%9.6f", 8, G))
                                .repeat(2),
                        "SAMP",
                        135,
                        START,
                        2,
                        false),
                new TextSample(
                        "cosmos-v2",
                        "cosmos",
                        cosmos(2, "cm/sec2(04),Format=(1E15.6)", values("%15.6e", 1, 1)),
                        "SAMP",
                        135,
                        START,
                        1,
                        true),
                new TextSample(
                        "smc",
                        "smc",
                        smc(1, 50, 47)
                                + values("%10.4E", 8, 1)
                                        .replace("E+0", "E+")
                                        .replaceAll("(?<![-\\d])(\\d\\.)|(?<=E\\+\\d)(\\d\\.)", " $0"),
                        "SAMP",
                        135,
                        START,
                        1,
                        false),
                new TextSample(
                        "smc-pairs",
                        "smc",
                        smc(2, 1.7e38, 94) + pairs("%10.3f%10.3f", 4, 1, ""),
                        "SAMP",
                        135,
                        START,
                        1,
                        true));
    }

    static List<TextSample> volumes() {
        String v1 = CSMIP_TEXT + volumeWords(50);
        String inG = "   47 Accelerogram points at 50 pts/sec in units of g .      Format: (8f9.6)\n"
                + values("%9.6f", 8, G) + END;
        String old =
                "   47 POINTS OF ACCEL DATA EQUALLY SPACED AT .020 SEC.  (UNITS: G)\n" + values("%9.6f", 8, G) + END;
        String renadic = v1.replace("Sample Earthquake", "UNIVERSIDAD DE CHILE - RENADIC")
                .replace("135 Deg", "EW");
        return List.of(
                new TextSample("csmip-v1", "csmip", (v1 + inG).repeat(3), "12345", 135, START, 3, false),
                new TextSample(
                        "csmip-v1-old",
                        "csmip",
                        v1.toUpperCase(Locale.ROOT) + old + "\u001a\u001a",
                        "12345",
                        135,
                        START,
                        1,
                        false),
                new TextSample(
                        "csmip-v1-pairs",
                        "csmip",
                        v1 + pairs("%7.3f%7.4f", 5, G / 10, "") + END,
                        "12345",
                        135,
                        START,
                        1,
                        false),
                new TextSample(
                        "csmip-v2", "csmip", (corrected(CSMIP_TEXT) + END).repeat(2), "12345", 135, START, 6, true),
                new TextSample(
                        "renadic",
                        "renadic",
                        renadic + pairs("%7.3f%7.4f", 5, G / 10, "") + END,
                        "12345",
                        90,
                        START,
                        1,
                        false),
                new TextSample(
                        "usc-v1",
                        "usc",
                        USC_TEXT + volumeWords(50) + pairs("%7.3f%7.4f", 5, G / 10, " "),
                        "0007",
                        238,
                        "",
                        1,
                        false),
                new TextSample("usc-v2", "usc", corrected(USC_TEXT), "0007", 238, "", 3, true),
                new TextSample("bhrc", "bhrc", bhrc("T3") + bhrc("V2"), "Sample", 140, "", 2, false),
                new TextSample(
                        "geonet-v1a", "geonet", geonet("Uncorrected", 0, 7000).repeat(3), "SAMP", 196, START, 3, false),
                new TextSample("geonet-v2a", "geonet", geonet("Corrected", 5, 7100), "SAMP", 196, START, 3, true));
    }

    private static String pairs(String fields, int perLine, double unit, String indent) {
        return block(COUNT, perLine, i -> (i % perLine == 0 ? indent : "") + format(fields, i * DT, value(i) / unit));
    }

    private static String cosmos(int volume, String units, String data) {
        return """
                Sample acceleration       (Format v01.20 with 13 text lines)
                Record of Sample Earthquake of Thu Mar 04, 2021 05:06 UTC
                Hypocenter: 35.10000 -120.10000 H=  8km Mw=6.1
                Origin: 2021/03/04 05:06:01    UTC
                Statn No: 02-000001 Code:XX-SAMP   USGS  Sample Site
                Coords: 35.5000 -120.2500  Site geology:
                Recorder:
                Rcrd start time: 2021/03/04 05:06:07.000 UTC (Q=5)
                Sta Chan   1:135 Deg (Rcrdr Chan  1) Location:
                Raw record length =    0.940 sec
                Processed:
                Record not filtered.
                Values used when parameter or data value is unknown/unspecified:   -999, -999.0
                 100 Integer-header values follow on  10 lines, Format= (10I8)
                """
                + words(100, 10, "%8.0f", -999, 1, volume, 2, 1, 40, 2021, 41, 63, 42, 3, 43, 4, 44, 5, 45, 6, 54, 135)
                + " 100 Real-header values follow on  17 lines, Format= (6F13.6)\n"
                + words(
                        100, 6, "%13.6f", -999, 1, 35.5, 2, -120.25, 22, 5, 30, 7, 34, 0.005, 42, 2.5, 47, 2, 62, 20,
                        68, 1.5, 69, -2.5)
                + "   1 Comment line(s) follow, each starting with a \"|\":\n|<SCNL>SAMP.HN1.XX.--\n"
                + "      47 acceleration pts, approx    1 secs, units=" + units + "\n" + data
                + "End-of-data for Chan  1\n";
    }

    private static String smc(int type, double rate, int count) {
        return (type == 1 ? "1 UNCORRECTED" : "2 CORRECTED") + """
                 ACCELEROGRAM
                *
                SAMP
                     2021  03  04    0506 Sample
                Moment Mag=      6.1 Ms=          Ml=
                station = Sample Site                    component=    135
                epicentral dist =     46.0       pk acc =    900.0
                inst type=SMA-1      data source = none
                *
                *
                *
                """
                + words(48, 8, "%10.0f", -32768, 2, 2021, 3, 63, 4, 5, 5, 6, 6, 7, 13, 90, 14, 135, 16, 1, 17, count)
                + words(50, 5, "%15.7E", 1.7e38, 2, rate, 11, 35.5, 12, -120.25)
                + "| generated\n";
    }

    private static String volumeWords(int reals) {
        return words(100, 16, "%5.0f", 0, 22, 3, 23, 4, 24, 2021, 25, 506, 28, 47) + words(reals, 8, "%10.3f", 0);
    }

    private static String corrected(String text) {
        String series = "   47 points of %s data equally spaced at  .020 sec, in %s. (8f10.5)\n";
        return "Corrected accelerogram   from\n" + text + "Remarks on the processing\n".repeat(11) + volumeWords(100)
                + format(series, "accel", "cm/sec2") + values("%10.5f", 8, 1)
                + format(series, "veloc", "cm/sec") + values("%10.5f", 8, 600)
                + format(series, "displ", "cm") + values("%10.5f", 8, -360);
    }

    private static String bhrc(String component) {
        return "* VOL1DS FILE:  0001/01\nInst Type = SSA-2\nOrigin Time : 2021/03/04   05:06:01\n\nL\n\nCOMP "
                + component + "\n" + """
                Sample                    Station   35.500 N 120.250 W   Altitude 10m   Azimuth L 50    T 140
                Epicenter 35.100 N 120.100 W   FD 8 Km mb      Ms      Mw6.1   M        ML   (BHRC   )
                INSTR PERIOD =  .020 SEC   DAMPING =  .640
                NO. OF POINTS =     47      DURATION =   0.940
                UNITS ARE SECONDS AND G/10

                """
                + words(88, 14, "%5.0f", 0) + words(32, 5, "%13.5E", 0, 6, 50) + values("%13.6E", 10, G / 10) + "/&\n";
    }

    private static String geonet(String kind, int padding, int milliseconds) {
        int integrals = padding > 0 ? COUNT : 0;
        return kind + """
                 accelerogram 20210304_050601_SAMP_20 GNS Science
                Site SAMP      35 30 00S  120 15 00E
                Sample Site
                Instrument
                Resolution: 24-bit
                Accelerogram 20210304_050601_SAMP_20
                Sample
                2021 March 04         05:06:01 UT
                Epicentre  35 06 00S 120 06 00E  Bearing N17W  Dist   46km  Depth    8km Mw 6.10
                Number of points  47    Duration 0.94 s
                Readings at intervals of 0.020 s
                Filter
                Component S16W
                Acceleration
                Velocity
                Displacement
                """
                + words(
                        40,
                        10,
                        "%8.0f",
                        0,
                        9,
                        2021,
                        10,
                        3,
                        19,
                        4,
                        20,
                        5,
                        39,
                        6,
                        40,
                        milliseconds,
                        32,
                        padding,
                        34,
                        COUNT,
                        35,
                        integrals,
                        36,
                        integrals)
                + words(60, 10, "%8.4f", 0, 25, 0.005, 26, DT)
                + values("%8.2f", 10, 0.1)
                + (padding > 0 ? values("%8.4f", 10, 60) + values("%8.4f", 10, -36) : "");
    }
}
