package org.groundline.formats.internal.text;

import static org.groundline.formats.internal.text.TextSample.COUNT;
import static org.groundline.formats.internal.text.TextSample.DT;
import static org.groundline.formats.internal.text.TextSample.START;
import static org.groundline.formats.internal.text.TextSample.block;
import static org.groundline.formats.internal.text.TextSample.format;
import static org.groundline.formats.internal.text.TextSample.value;
import static org.groundline.formats.internal.text.TextSample.values;

import java.util.List;

/** Samples of the formats whose headers are labelled lines. */
final class LabelledHeaderSamples {
    private static final double G = 980.665;
    private static final String CWB = """
            #Earthquake Information
            #Origin Time(GMT+08): 2021/03/04-13:06:01

            #StationCode: SAMP
            #StationLongitude(E): -120.25
            #StationLatitude(N): 35.5
            #StartTime(GMT+08): 2021/03/04-13:06:07.000
            #RecordLength(sec): 0.94
            #SampleRate(Hz): 50
            #AmplitudeUnit:  gal. DCoffset(corr)
            #DataSequence: Time U(+); N(+); E(+)
            #Data: 4F10.3
            """;
    private static final String KIK_NET = """
            Origin Time       2021/03/04 14:06:00
            Lat.              35.1
            Long.             -120.1
            Depth. (km)       8
            Mag.              6.1
            Station Code      SAMP
            Station Lat.      35.5
            Station Long.     -120.25
            Station Height(m) 10
            Record Time       2021/03/04 14:06:22
            Sampling Freq(Hz) 50Hz
            Duration Time(s)  0.94
            Dir.              5
            Scale Factor      2000(gal)/8000000
            Max. Acc. (gal)   900.000
            Last Correction   2021/03/04 14:06:07
            Memo.
            """;
    private static final String ESM = """
            EVENT_NAME: SAMPLE
            EVENT_DATE_YYYYMMDD: 20210304
            EVENT_TIME_HHMMSS: 050601
            NETWORK: XX
            STATION_CODE: SAMP
            STATION_NAME: Düzce
            STATION_LATITUDE_DEGREE: 35.5
            STATION_LONGITUDE_DEGREE: -120.25
            DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS: 20210304_050607.000
            SAMPLING_INTERVAL_S: 0.020000
            NDATA: 47
            STREAM: HNE
            UNITS: cm/s^2
            LOW_CUT_FREQUENCY_HZ: 0.100
            DATA_TYPE: ACCELERATION
            USER1: a remark: with a colon
            """;
    private static final String SIGMA = """
            Event Date & Time             : 2021-03-04 05:06:01
            Station Code / Name           : SAMP / Sample Site
            Network                       : none
            Orientation                   : WE
            Processing Info               : none
            Filter Cut-off Frequency (Hz) : 0.100 - 20.000
            Time Increment (s)            : 0.02
            Number of Data                : 47
            PGA (m/s/s)                   : 9.0000000E+00
            Acceleration time series in m/s/s
            """;
    private static final String AFAD = """
            STRONG GROUND MOTION RECORDS OF TURKIYE
            PLACE                   : AYDIN İLİ
            EARTHQUAKE DATE         : 2021/03/04 05:06:01 (GMT)
            STATION ID              : 0012
            STATION COORDINATES     : 35.50000N-120.25000W
            RECORD TIME             : 04/03/2021 05:06:07.000000 (GMT)
            NUMBER OF DATA          : 47
            SAMPLING INTERVAL (sec) : 0.02
                   N-S          E-W          U-D
            """;
    private static final String CSMNC = """
            000001210304130601
            0210304130601 2021-03-04 13:06:1 BTM
            SAMPLE EARTHQUAKE, SAMPLE,CHN
            EPICENTER  35.100N 120.100W DEPTH 8 KM
            MAGNITUDE  6.1(Ms)
            STATION: 00SAM 35.500N 120.250W
            SITE CONDITION: SOIL
            INSTRUMENT TYPE: ETNA
            OBSERVING POINT: GROUND
            COMP. NS
            UNCORRECTED ACCELERATION          UNIT: CM/SEC/SEC
            NO. OF POINTS:  47  EQUALLY SPACED INTERVALS OF:  0.02  SEC
            PEAK VALUE:    900.0   AT   0.00 SEC    DURATION:  0.94 SEC
            PRE-EVENT TIME:  0  SEC  RECORDER TIME:  2021-03-4 13:06:07.000 BTM
            CSMNC

            """;
    private static final String UNAM = """
            ****************************************
            ARCHIVO ESTANDAR DE ACELERACION:
            VERSION DEL FORMATO                    : 2.0
            CLAVE DE LA ESTACION                   : SAMP
            COORDENADAS DE LA ESTACION             : 35.5 LAT. N
                                                   : 120.25 LONG. W
            ORIENTACION C1-C6 (rumbo;orientacion)  : /T;N76W/V/N14E
            ORIENTACION C7-C12 (rumbo;orientacion) :
            INTERVALO DE MUESTREO, C1-C6 (s)       : /0.02/0.02/0.02
            FECHA DEL SISMO (GMT)                  : 3 de marzo de 2021
            HORA EPICENTRO (GMT)                   : 23:59:50.5
            HORA DE LA PRIMERA MUESTRA (GMT)       : 00:00:07
            NUM. TOTAL DE MUESTRAS, C1-C6          : /47/47/47
            UNIDADES DE LOS DATOS                  : Gal (cm/s/s)
            FORMATO DATOS (FORTRAN,10 campos/dato) : 3F10.5
            DATOS DE ACELERACION:
            ---------+---------+---------+
               CANAL-1   CANAL-2   CANAL-3
                  N76W         V      N14E
            ---------+---------+---------+
            """;

    private static final String CSN = """
            # Tiempo de Origen: 2021-03-04T05:06:07.000000Z
            # Tasa de muestreo: 50.0 muestras/seg
            # Numero total de muestras: 47
            # Estacion: SAMP Componente: HNE
            # Latitud: 35.500 Longitud: -120.250
            # Unidades: m/seg/seg
            """;

    private LabelledHeaderSamples() {}

    static List<TextSample> all() {
        String peer =
                "SAMPLE RECORD\nSample, Nowhere, 3/4/2021, Site, North Bank, 225\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS=     47, DT= .0200 SEC,\n";
        String oldPeer =
                "SAMPLE RECORD\nSAMPLE 03/04/21 0506, SITE #1, UP (A, B)\nACCELERATION TIME HISTORY IN UNITS OF G. FILTER POINTS: HP=0.1 Hz\n47    0.0200    NPTS, DT\n";
        String itaca = ESM.replaceAll("(DATE_TIME|LOW_CUT).*\n", "")
                .replace("STREAM: HNE", "COMPONENT: NS")
                .replace("cm/s^2", "m/s^2");
        String afadEsm = ESM.replace("20210304_050607.000", "04/03/2021 05:06:07.000")
                .replace("XX\nSTATION_CODE", "XX STATION_CODE");
        return List.of(
                new TextSample(
                        "cwb",
                        "cwb",
                        CWB + block(COUNT, 1, i -> format("%10.3f", i * DT) + row("%10.3f", i)),
                        "SAMP",
                        Double.NaN,
                        START,
                        3,
                        false),
                new TextSample(
                        "kik-net", "knet", KIK_NET + values("%8.0f ", 8, 2000 / 8e6), "SAMP", 90, START, 1, false),
                new TextSample("esm", "esm", ESM + values("%.6f", 1, 1), "SAMP", 90, START, 1, true),
                new TextSample("itaca", "esm", itaca + values("%.6E", 1, 100), "SAMP", 0, "", 1, false),
                new TextSample("esm-afad", "esm", afadEsm + values("%.6f", 1, 1), "SAMP", 90, START, 1, true),
                new TextSample("sigma", "sigma", SIGMA + values("%14.7E", 5, 100), "SAMP", 90, "", 1, true),
                new TextSample(
                        "afad", "afad", AFAD + block(COUNT, 1, i -> row("%12.6f ", i)), "0012", 0, START, 3, false),
                new TextSample("csn", "csn", CSN + values("%.6e", 1, 100), "SAMP", 90, START, 1, false),
                new TextSample("csmnc", "csmnc", CSMNC + values("%12.5E ", 8, 1), "00SAM", 0, START, 1, false),
                new TextSample(
                        "unam",
                        "unam",
                        UNAM + block(COUNT, 1, i -> row("%10.5f", i)),
                        "SAMP",
                        284,
                        "2021-03-04T00:00:07Z",
                        3,
                        false),
                new TextSample("peer", "peer", peer + values("%12.5E", 5, G), "Site, North Bank", 225, "", 1, true),
                new TextSample(
                        "peer-old", "peer", oldPeer + values("%15.6E", 5, G), "SITE #1", Double.NaN, "", 1, true));
    }

    private static String row(String field, int index) {
        return format(field.repeat(3), value(index), -value(index), value(index) / 2);
    }
}
