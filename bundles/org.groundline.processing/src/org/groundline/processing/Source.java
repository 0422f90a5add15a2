package org.groundline.processing;

/**
 * Where a channel came from.
 *
 * @param file the file as the user named it; a member of an archive is {@code archive.zip!/member}
 * @param format the name of the reader
 * @param index the channel's place in the file from 0, shared by its acceleration, velocity and displacement
 * @param sha256 the checksum of the file's bytes, in hexadecimal
 */
public record Source(String file, String format, int index, String sha256) {
    /** The source of a channel that was not read from anywhere. */
    public static final Source NONE = new Source("", "", 0, "");
}
