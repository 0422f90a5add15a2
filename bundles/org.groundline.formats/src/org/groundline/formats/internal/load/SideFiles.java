package org.groundline.formats.internal.load;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.groundline.formats.internal.input.FileNames;
import org.groundline.formats.internal.input.TextDecoding;
import org.groundline.processing.io.Input;

/** Knows the files that travel with records. It is asked only about those that no reader is sure of. */
final class SideFiles {
    private static final int SNIFFED_BYTES = 4096;
    private static final Set<String> DOCUMENTS =
            Set.of("xlsx", "xlsm", "ods", "docx", "odt", "pptx", "kmz", "jar", "npz");
    private static final Set<String> OTHER_EXTENSIONS = Set.of(
            "md",
            "rst",
            "pdf",
            "ps",
            "eps",
            "doc",
            "xls",
            "rtf",
            "log",
            "ini",
            "cfg",
            "yaml",
            "yml",
            "toml",
            "py",
            "m",
            "sh",
            "bat",
            "ipynb",
            "bib",
            "md5",
            "sha256",
            "rs",
            "tif",
            "tiff",
            "bmp",
            "dataless",
            "partial");

    private record Signature(String content, Pattern start) {
        Signature(String content, String start) {
            this(content, Pattern.compile(start));
        }
    }

    /** A class of its own, so that the patterns are compiled only when a file is in doubt. */
    private static final class Signatures {
        static final Pattern NOTES = Pattern.compile(
                "(read_?me|licen[cs]e|copying|notes?|citation|disclaimer|changelog|manifest|sources|(md5|sha\\d+)sums?)\\b");

        static final List<Signature> ALL = List.of(
                new Signature("station metadata (name the data file, and this one with --inventory)", "FDSNStationXML"),
                new Signature(
                        "poles and zeros (name the data file, and this one with --inventory)",
                        "(?m)^ ?(ZEROS|POLES)[ \\t]+\\d"),
                new Signature("an instrument response", "(?m)^B05\\dF\\d\\d|\\A\\d{6}V"),
                new Signature("a recipe (give it with --recipe)", "\"groundline-recipe\""),
                new Signature("XML or HTML", "\\A\\s*<[?!A-Za-z]"),
                new Signature("JSON", "\\A\\s*(\\{\\s*[\"}]|\\[\\s*[\\[{\"\\]])"),
                new Signature("a document or a picture", "\\A(%PDF|%!PS|\\x89PNG|\\xFF\\xD8\\xFF|GIF8)"));

        /** bzip2, xz, 7-Zip, RAR, Zstandard and compress. */
        static final Pattern OTHER_ARCHIVE =
                Pattern.compile("BZh\\d|\\xFD7zXZ|7z\\xBC\\xAF|Rar!|\\x28\\xB5\\x2F\\xFD|\\x1F\\x9D");

        static final Pattern TABLE = Pattern.compile("\\A[^\\n]*[,;\\t][^\\n]*\\n[^\\n]*[,;\\t]");
    }

    private SideFiles() {}

    /** Whether a file is one that systems keep for themselves. */
    static boolean isHidden(String name) {
        String base = FileNames.base(name);
        return base.startsWith(".") || base.startsWith("~$") || base.equals("Thumbs.db") || name.contains("__MACOSX");
    }

    /** Whether a file is a zip archive only in the way that a spreadsheet is. */
    static boolean isDocument(String name) {
        return DOCUMENTS.contains(extension(name));
    }

    /** What the file holds, where its content shows that this is no record. */
    static Optional<String> byContent(Input input) {
        String head = TextDecoding.head(input.bytes(), SNIFFED_BYTES);
        if (head.startsWith("PK") && isDocument(input.name())) {
            return Optional.of("a document or a spreadsheet (save a sheet of samples as CSV)");
        }
        return Signatures.ALL.stream()
                .filter(signature -> signature.start.matcher(head).find())
                .map(Signature::content)
                .findFirst();
    }

    /** Why a file that no reader knows, and that may well hold records, is not read. */
    static String whyUnread(Input input) {
        return Signatures.OTHER_ARCHIVE
                        .matcher(TextDecoding.head(input.bytes(), SNIFFED_BYTES))
                        .lookingAt()
                ? "the file is packed by a method other than zip, tar or gzip: unpack it first"
                : "the content is in no known format, and is not columns of numbers";
    }

    /** Whether the name is that of notes, a script or the like. */
    static boolean byName(String name) {
        return OTHER_EXTENSIONS.contains(extension(name))
                || Signatures.NOTES
                        .matcher(FileNames.base(name).toLowerCase(Locale.ROOT))
                        .lookingAt();
    }

    /** Whether a file that holds no columns of samples is a table of something else, such as stations. */
    static boolean isOtherTable(Input input) {
        return Set.of("csv", "tsv").contains(extension(input.name()))
                && Signatures.TABLE
                        .matcher(TextDecoding.head(input.bytes(), SNIFFED_BYTES))
                        .find();
    }

    private static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
