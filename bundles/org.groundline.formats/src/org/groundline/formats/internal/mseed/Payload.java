package org.groundline.formats.internal.mseed;

import edu.iris.dmc.seedcodec.B1000Types;
import edu.iris.dmc.seedcodec.Codec;
import edu.iris.dmc.seedcodec.CodecException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.groundline.processing.io.ReadException;

/** The samples in a record's data. */
final class Payload {
    /** Steim2 packs seven differences into four bytes at best. */
    private static final int MOST_SAMPLES_PER_BYTE = 2;

    private static final int LAST_SAMPLE_AT = 8;

    private Payload() {}

    static double[] decode(int encoding, byte[] data, int count, ByteOrder order) throws ReadException {
        if (count == 0 || encoding == B1000Types.ASCII) {
            return new double[0];
        }
        if (count < 0 || count > (long) MOST_SAMPLES_PER_BYTE * data.length) {
            throw tooFew(count, data);
        }
        ByteBuffer bytes = ByteBuffer.wrap(data).order(order);
        try {
            return switch (encoding) {
                case B1000Types.SHORT -> plain(count, i -> bytes.getShort(Short.BYTES * i));
                case B1000Types.INTEGER -> plain(count, i -> bytes.getInt(Integer.BYTES * i));
                case B1000Types.FLOAT -> plain(count, i -> bytes.getFloat(Float.BYTES * i));
                case B1000Types.DOUBLE -> plain(count, i -> bytes.getDouble(Double.BYTES * i));
                default -> compressed(encoding, bytes, count);
            };
        } catch (CodecException | IndexOutOfBoundsException shortfall) {
            throw tooFew(count, data);
        }
    }

    private static double[] plain(int count, IntToDoubleFunction sample) {
        double[] samples = new double[count];
        Arrays.setAll(samples, sample);
        return samples;
    }

    private static double[] compressed(int encoding, ByteBuffer bytes, int count) throws ReadException, CodecException {
        var codec = new Codec();
        if (!codec.isDecompressable(encoding)) {
            throw new ReadException("its data are in encoding " + encoding + ", which cannot be read");
        }
        double[] samples = codec.decompress(encoding, bytes.array(), count, bytes.order() == ByteOrder.LITTLE_ENDIAN)
                .getAsDouble();
        boolean steim = encoding == B1000Types.STEIM1 || encoding == B1000Types.STEIM2;
        if (steim && samples[count - 1] != bytes.getInt(LAST_SAMPLE_AT)) {
            throw new ReadException("its compressed data are damaged: the last sample differs from its check value");
        }
        return samples;
    }

    private static ReadException tooFew(int count, byte[] data) {
        return new ReadException("its " + data.length + " bytes of data do not hold the "
                + Integer.toUnsignedString(count) + " samples that it declares");
    }
}
