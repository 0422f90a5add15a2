package org.groundline.formats.internal.archive;

/**
 * A file in an archive.
 *
 * @param path its name there, with {@code /} between folders and none that leads upward
 * @param content its bytes
 */
public record Member(String path, Content content) {
    public Member {
        path = path.replace('\\', '/').replaceAll("(?<![^/])\\.{0,2}/", "");
    }
}
