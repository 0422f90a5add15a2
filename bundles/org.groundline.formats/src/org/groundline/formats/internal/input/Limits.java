package org.groundline.formats.internal.input;

import org.groundline.processing.io.ReadException;

/** The most that is read. Each is far above real use, and is checked before anything of that size is allocated. */
public final class Limits {
    /** Samples in one channel, gaps included: more than a day at 200 samples/s. */
    public static final int SAMPLES = 20_000_000;

    /** Samples that may be made up for one file, by bridging gaps or resampling, beyond ten for each that it holds. */
    public static final int FILLED_SAMPLES = 2_000_000;

    /** Channels in one file. */
    public static final int CHANNELS = 2_000;

    /** Bytes in one file, or in one member of an archive once unpacked. */
    public static final int FILE_BYTES = 1 << 30;

    /** Archives inside one another, the outermost included. */
    public static final int NESTING = 6;

    /** Members of an archive, those of the archives inside it included. */
    public static final int MEMBERS = 200_000;

    /** How many times its own size an archive may unpack to. Records shrink to a twentieth at best. */
    public static final int EXPANSION = 200;

    /** What any archive may unpack to, however small it is. */
    public static final int FREE_EXPANSION_BYTES = 32 << 20;

    /** Far above any count or motion, yet small enough that squares and sums stay finite. */
    public static final double LARGEST_VALUE = 1e30;

    /** The time steps that are possible, for people. */
    public static final String STEPS = "from 1e-7 to 1e5 s";

    private static final double SHORTEST_STEP = 1e-7;
    private static final double LONGEST_STEP = 1e5;

    private Limits() {}

    /** Whether so many seconds could be a record's time step. */
    public static boolean isStep(double seconds) {
        return seconds >= SHORTEST_STEP && seconds <= LONGEST_STEP;
    }

    /** A number of samples that a header claims, once it is known to be within the limit. */
    public static int samples(long count) throws ReadException {
        if (count < 1) {
            throw new ReadException("the number of samples is given as " + count);
        }
        if (count > SAMPLES) {
            throw new ReadException(count + " samples in a channel are more than the limit of " + SAMPLES);
        }
        return (int) count;
    }

    /** A number of channels that a header claims, once it is known to be within the limit. */
    public static int channels(long count) throws ReadException {
        if (count < 1 || count > CHANNELS) {
            throw new ReadException("a file holds 1 to " + CHANNELS + " channels, not " + count);
        }
        return (int) count;
    }

    /** A size in bytes, once it is known to be within the limit. */
    public static int bytes(long size) throws ReadException {
        if (size < 0 || size > FILE_BYTES) {
            throw new ReadException(
                    Long.toUnsignedString(size) + " bytes are more than the limit of " + (FILE_BYTES >> 20) + " MiB");
        }
        return (int) size;
    }

    /** The most that so many packed bytes may unpack to. */
    public static long unpackedBytes(long packed) {
        return Math.max(FREE_EXPANSION_BYTES, packed * EXPANSION);
    }

    /** Whether so many stored samples may be spread over an even grid of that length. */
    public static boolean mayFill(long stored, double grid) {
        return mayFill(stored, grid, 1);
    }

    /** The same for one of several channels of a file. */
    public static boolean mayFill(long stored, double grid, int channels) {
        return grid <= Math.min(SAMPLES, 10 * stored + FILLED_SAMPLES / channels);
    }
}
