package org.groundline.formats.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.groundline.formats.internal.input.Bytes;
import org.groundline.formats.internal.input.TextDecoding;
import org.groundline.processing.Channel;
import org.groundline.processing.io.Input;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.ReadOptions;
import org.groundline.processing.io.RecordReader;

/** What the readers of text formats have in common: decoding, detection by the file's start, and numbering. */
public abstract class TextReader implements RecordReader {
    private static final int HEAD_BYTES = 4096;
    private static final String NO_BREAK_SPACE_BYTES = "\u00c2\u00a0";

    private final String name;
    private final String title;

    protected TextReader(String name, String title) {
        this.name = name;
        this.title = title;
    }

    /** Whether a file bears the format's signature, given its first 4 kB in upper case, trimmed, with LF for line ends. */
    protected abstract boolean recognises(String head);

    /** Reads all the file's channels. */
    protected abstract void read(Lines lines, Channels channels) throws ReadException;

    /** The code page of header lines that are not UTF-8. */
    protected Charset legacyCharset() {
        return TextDecoding.WESTERN;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String title() {
        return title;
    }

    /** A file that a spreadsheet has saved is claimed only if it reads; otherwise it may still do as plain columns. */
    @Override
    public final Confidence detect(Input input) {
        return bearsSignature(input.bytes()) || readsRestored(input) ? Confidence.CERTAIN : Confidence.NO;
    }

    private boolean bearsSignature(ByteBuffer text) {
        String head = TextDecoding.head(text, HEAD_BYTES)
                .replace(NO_BREAK_SPACE_BYTES, " ")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        return recognises(head.trim().toUpperCase(Locale.ROOT));
    }

    @Override
    public final List<Channel> read(Input input, ReadOptions options) throws ReadException {
        ByteBuffer text = TextDecoding.narrow(input.bytes());
        Optional<byte[]> restored = restored(input);
        if (restored.isPresent()) {
            try {
                return read(input, restored.get(), options);
            } catch (ReadException refusal) {
                if (!bearsSignature(text)) {
                    throw refusal;
                }
            }
        }
        return read(input, Bytes.copy(text, 0, text.limit()), options);
    }

    private Optional<byte[]> restored(Input input) {
        return AgencyHeader.restored(name, input.bytes()).filter(bytes -> bearsSignature(ByteBuffer.wrap(bytes)));
    }

    private boolean readsRestored(Input input) {
        Optional<byte[]> text = restored(input);
        try {
            return text.isPresent()
                    && !read(input, text.get(), ReadOptions.NONE).isEmpty();
        } catch (ReadException refusal) {
            return false;
        }
    }

    private List<Channel> read(Input input, byte[] bytes, ReadOptions options) throws ReadException {
        Lines lines = new Lines(bytes, legacyCharset(), options);
        if (!lines.hasLine()) {
            throw new ReadException("the file is empty");
        }
        Channels channels = new Channels(input, lines);
        try {
            read(lines, channels);
        } catch (ReadException refusal) {
            if (options.overrides().lines().isEmpty() || refusal.isSideFile()) {
                throw refusal;
            }
            throw new ReadException(refusal.getMessage() + "; --read format=columns reads them as plain numbers");
        }
        int unread = lines.skipUnread();
        if (unread > 0) {
            channels.warn("the text from line " + unread
                    + " on holds more numbers and was left out; --read format=columns with --read lines= reads them");
        }
        return channels.list();
    }

    /** The refusal of the spectra that agencies ship beside their records, which a scan of a folder passes over. */
    protected static ReadException spectraRefusal() {
        return ReadException.sideFile("response spectra");
    }

    /** A line of a file's head, counted from 1, or nothing. */
    protected static String line(String head, int number) {
        return head.lines().skip(number - 1L).findFirst().orElse("").trim();
    }
}
