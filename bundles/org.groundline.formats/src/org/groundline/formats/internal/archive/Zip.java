package org.groundline.formats.internal.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.groundline.formats.internal.input.Limits;
import org.groundline.formats.internal.input.TextDecoding;
import org.groundline.processing.io.ReadException;

/**
 * The directory of a zip archive, after PKWARE's APPNOTE. The JDK's ZipFile cannot read one inside another, and must
 * stay open for as long as members may be asked for.
 */
public final class Zip {
    private static final int END = 0x06054B50;
    private static final int END_64_LOCATOR = 0x07064B50;
    private static final int ENTRY = 0x02014B50;
    private static final int END_BYTES = 22;
    private static final int LOCATOR_BYTES = 20;
    private static final int ENTRY_BYTES = 46;
    private static final int LONGEST_COMMENT = 0xFFFF;
    private static final long SEE_ZIP_64 = 0xFFFF_FFFFL;

    private Zip() {}

    public static boolean begins(byte[] head) {
        return head.length >= 4 && head[0] == 'P' && head[1] == 'K' && head[2] < 8 && head[3] == head[2] + 1;
    }

    /** The files in the archive; one more than the limit at most. */
    public static List<Member> members(Content archive) throws IOException {
        List<Member> members = new ArrayList<>();
        try {
            ByteBuffer directory = directory(archive);
            for (int at = 0; at < directory.limit() && members.size() <= Limits.MEMBERS; ) {
                if (directory.getInt(at) != ENTRY) {
                    throw damaged();
                }
                int nameBytes = directory.getChar(at + 28);
                int extraBytes = directory.getChar(at + 30);
                String name = TextDecoding.decode(directory.slice(at + ENTRY_BYTES, nameBytes));
                if (!name.endsWith("/") && !name.endsWith("\\")) {
                    members.add(new Member(name, entry(archive, directory, at, nameBytes, extraBytes)));
                }
                at += ENTRY_BYTES + nameBytes + extraBytes + directory.getChar(at + 32);
            }
        } catch (IndexOutOfBoundsException beyond) {
            throw damaged();
        }
        return members;
    }

    private static ByteBuffer directory(Content archive) throws IOException {
        long size = archive.size();
        int length = (int) Math.min(size, LOCATOR_BYTES + END_BYTES + LONGEST_COMMENT);
        ByteBuffer tail = archive.range(size - length, length);
        int end = length - END_BYTES;
        while (end >= 0 && tail.getInt(end) != END) {
            end--;
        }
        if (end < 0) {
            throw new ReadException("the zip archive is truncated: its directory is missing");
        }
        if (end >= LOCATOR_BYTES && tail.getInt(end - LOCATOR_BYTES) == END_64_LOCATOR) {
            ByteBuffer end64 = archive.range(tail.getLong(end - 12), 56);
            return archive.range(end64.getLong(48), Limits.bytes(end64.getLong(40)));
        }
        return archive.range(unsigned(tail, end + 16), Limits.bytes(unsigned(tail, end + 12)));
    }

    private static Content entry(Content archive, ByteBuffer directory, int at, int nameBytes, int extraBytes) {
        long[] sizeStoredOffset = {
            unsigned(directory, at + 24), unsigned(directory, at + 20), unsigned(directory, at + 42)
        };
        int first = at + ENTRY_BYTES + nameBytes;
        for (int extra = first; extra + 4 <= first + extraBytes; extra += 4 + directory.getChar(extra + 2)) {
            boolean zip64 = directory.getChar(extra) == 1;
            for (int i = 0, next = extra + 4; zip64 && i < sizeStoredOffset.length; i++) {
                if (sizeStoredOffset[i] == SEE_ZIP_64) {
                    sizeStoredOffset[i] = directory.getLong(next) & Long.MAX_VALUE;
                    next += Long.BYTES;
                }
            }
        }
        boolean encrypted = (directory.getChar(at + 8) & 1) != 0;
        return new ZipMember(
                archive,
                sizeStoredOffset[2],
                sizeStoredOffset[0],
                directory.getChar(at + 10),
                encrypted,
                directory.getInt(at + 16));
    }

    private static long unsigned(ByteBuffer bytes, int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }

    private static ReadException damaged() {
        return new ReadException("the directory of the zip archive is damaged");
    }
}
