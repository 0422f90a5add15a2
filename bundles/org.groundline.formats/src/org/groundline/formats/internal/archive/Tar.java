package org.groundline.formats.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.groundline.formats.internal.input.Limits;
import org.groundline.formats.internal.input.TextDecoding;
import org.groundline.processing.io.ReadException;

/** The files of a tar archive, as K-NET and KiK-net ship theirs. Links are left out. */
public final class Tar {
    /** The size of a header, and so the number of bytes by which any archive is recognised. */
    public static final int BLOCK = 512;

    private static final int MAGIC = 257;
    private static final int LONGEST_NAME = 4096;

    private Tar() {}

    public static boolean begins(byte[] head) {
        return head.length >= BLOCK && new String(head, MAGIC, 5, StandardCharsets.ISO_8859_1).equals("ustar");
    }

    /** The files in the archive; one more than the limit at most. */
    public static List<Member> members(Content archive) throws IOException {
        List<Member> members = new ArrayList<>();
        long end = archive.size();
        String longName = "";
        for (long at = 0; at + BLOCK <= end && members.size() <= Limits.MEMBERS; ) {
            byte[] header = archive.range(at, BLOCK).array();
            if (header[0] == 0) {
                break;
            }
            long size = size(header);
            var content = new Part(archive, at + BLOCK, size);
            byte type = header[156];
            if (type == '0' || type == 0) {
                members.add(new Member(longName.isEmpty() ? name(header) : longName, content));
            }
            longName = type == 'L' || type == 'x' ? longName(content, type) : "";
            at += BLOCK + Math.ceilDiv(size, BLOCK) * BLOCK;
        }
        return members;
    }

    private static long size(byte[] header) throws ReadException {
        String octal = text(header, 124, 12).strip();
        if (!begins(header) || !octal.matches("[0-7]+")) {
            throw new ReadException("a header of the tar archive is damaged");
        }
        return Long.parseLong(octal, 8);
    }

    private static String name(byte[] header) {
        boolean posix = header[MAGIC + 5] == 0;
        return (posix ? text(header, 345, 155) : "") + "/" + text(header, 0, 100);
    }

    /** GNU tar gives a long name as it is; pax as one of several lines {@code length key=value}. */
    private static String longName(Content content, byte type) throws IOException {
        byte[] bytes = content.head(LONGEST_NAME);
        String text = text(bytes, 0, bytes.length);
        return type == 'L'
                ? text
                : text.lines()
                        .filter(line -> line.matches("\\d+ path=.*"))
                        .map(line -> line.substring(line.indexOf('=') + 1))
                        .findFirst()
                        .orElse("");
    }

    private static String text(byte[] bytes, int offset, int width) {
        int length = 0;
        while (length < width && bytes[offset + length] != 0) {
            length++;
        }
        return TextDecoding.decode(ByteBuffer.wrap(bytes, offset, length));
    }

    private record Part(Content archive, long start, long size) implements Content {
        @Override
        public InputStream open(long offset) throws IOException {
            if (start + size > archive.size()) {
                throw new ReadException("the tar archive is truncated within this file");
            }
            return archive.open(start + offset);
        }

        @Override
        public byte[] head(int length) throws IOException {
            return Content.super.head((int) Math.min(length, size));
        }
    }
}
