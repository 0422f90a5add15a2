package org.groundline.formats.internal.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.groundline.processing.io.ReadException;

/** The bytes of a file in a zip archive. No more are unpacked than its directory entry states. */
record ZipMember(Content archive, long headerOffset, long size, int method, boolean encrypted, int crc)
        implements Content {
    private static final int HEADER_BYTES = 30;
    private static final int BUFFER_BYTES = 1 << 13;

    @Override
    public byte[] all() throws IOException {
        try {
            byte[] bytes = Content.super.all();
            var checksum = new CRC32();
            checksum.update(bytes);
            if ((int) checksum.getValue() != crc) {
                throw damaged();
            }
            return bytes;
        } catch (EOFException | ZipException failure) {
            throw damaged();
        }
    }

    @Override
    public byte[] head(int length) throws IOException {
        try {
            return Content.super.head((int) Math.min(length, size));
        } catch (EOFException | ZipException failure) {
            throw damaged();
        }
    }

    @Override
    public InputStream open(long offset) throws IOException {
        if (encrypted || method != ZipEntry.STORED && method != ZipEntry.DEFLATED) {
            throw new ReadException((encrypted ? "it is encrypted" : "it is packed by zip method " + method)
                    + ": unpack the archive first");
        }
        ByteBuffer header = archive.range(headerOffset, HEADER_BYTES);
        long start = headerOffset + HEADER_BYTES + header.getChar(26) + header.getChar(28);
        if (method == ZipEntry.STORED) {
            return archive.open(start + offset);
        }
        InputStream stream = new Inflating(archive.open(start));
        try {
            stream.skipNBytes(offset);
            return stream;
        } catch (IOException failure) {
            stream.close();
            throw failure;
        }
    }

    private static ReadException damaged() {
        return new ReadException("its data in the zip archive are damaged");
    }

    /** Frees the inflater's native memory on closing, which the plain stream does only for zlib data. */
    private static final class Inflating extends InflaterInputStream {
        Inflating(InputStream packed) {
            super(packed, new Inflater(true), BUFFER_BYTES);
        }

        @Override
        public void close() throws IOException {
            inf.end();
            super.close();
        }
    }
}
