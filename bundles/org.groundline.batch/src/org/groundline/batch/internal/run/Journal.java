package org.groundline.batch.internal.run;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.formats.internal.files.AtomicFile;
import org.groundline.formats.internal.files.SafeText;
import org.groundline.formats.internal.json.Json;
import org.groundline.formats.internal.json.StoredJson;
import org.groundline.processing.ProcessingException;
import org.groundline.project.internal.storage.RecordEntryJson;

/**
 * A batch's results as JSON lines: a heading, a line for each record, and a last line once the batch is complete. A
 * record's line is added only after its files are in place, so whatever a killed run has listed can be kept.
 */
final class Journal implements Closeable {
    private static final String PRODUCTS = "products";

    /** The lines of a journal up to this size are parsed once; a larger one must not fill the memory. */
    private static final long SMALL_BYTES = Runtime.getRuntime().maxMemory() / 64;

    private record Span(long start, int length) {}

    private final Path path;
    private final FileChannel file;
    private final RecordEntryJson form;
    private final Map<String, Span> lines = new LinkedHashMap<>();
    private final Map<String, JournalLine> parsed = new ConcurrentHashMap<>();
    private @Nullable JournalHeading heading;
    private JsonObject closing = new JsonObject();
    private long end;

    private Journal(Path path, FileChannel file) {
        this.path = path;
        this.file = file;
        this.form = new RecordEntryJson(path);
    }

    /**
     * Opens a journal and finds its lines, leaving out one that a killed run tore.
     *
     * @throws ProcessingException where it is no journal, or comes from a newer release
     */
    static Journal open(Path path, boolean writable) throws IOException {
        var journal = new Journal(
                path,
                writable
                        ? FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)
                        : FileChannel.open(path));
        try {
            journal.scan();
            journal.heading();
            return journal;
        } catch (ProcessingException refusal) {
            journal.close();
            throw new ProcessingException(path + ": " + refusal.getMessage(), refusal);
        }
    }

    /** Replaces a journal, atomically, by a heading and the lines given. */
    static void write(Path path, JournalHeading heading, Iterable<String> lines) throws IOException {
        try (var out = new AtomicFile(path)) {
            out.stream().write(bytes(heading.text()));
            for (String line : lines) {
                out.stream().write(bytes(line));
            }
            out.commit();
        }
    }

    JournalHeading heading() {
        JournalHeading known = heading;
        if (known == null) {
            throw new ProcessingException("it is no journal of a batch");
        }
        return known;
    }

    boolean isComplete() {
        return !closing.isEmpty();
    }

    /** Whether it was completed by release 1.0, which noted no checksum but the project's. */
    boolean lacksChecksums() {
        return isComplete() && !closing.has(PRODUCTS);
    }

    /** The files that were made from it, by name, each with its checksum. */
    Map<String, String> products() {
        Map<String, String> products = new LinkedHashMap<>();
        JsonObject listed = StoredJson.object(closing, PRODUCTS);
        listed.keySet().forEach(name -> products.put(name, Json.text(listed, name)));
        if (lacksChecksums()) {
            products.put(Json.text(closing, "project_file"), Json.text(closing, "project_sha256"));
        }
        return products;
    }

    List<String> keys() {
        return List.copyOf(lines.keySet());
    }

    boolean has(String key) {
        return lines.containsKey(key);
    }

    String text(String key) {
        Span span = Objects.requireNonNull(lines.get(key));
        ByteBuffer buffer = ByteBuffer.allocate(span.length);
        try {
            while (buffer.hasRemaining()) {
                if (file.read(buffer, span.start + buffer.position()) < 0) {
                    throw new IOException("the journal was cut short while in use");
                }
            }
        } catch (IOException failure) {
            throw named(failure);
        }
        return new String(buffer.array(), StandardCharsets.UTF_8);
    }

    JournalLine get(String key) {
        JournalLine known = parsed.get(key);
        if (known != null) {
            return known;
        }
        JournalLine line = JournalLine.of(JsonParser.parseString(text(key)).getAsJsonObject(), form);
        if (end <= SMALL_BYTES) {
            parsed.put(key, line);
        }
        return line;
    }

    void append(JournalLine line) {
        byte[] bytes = bytes(line.text(form));
        synchronized (this) {
            lines.put(line.key(), put(bytes));
            parsed.remove(line.key());
        }
    }

    /** Adds the last line, with the checksums of the files that were made from the others. */
    synchronized void complete(Map<String, String> products) {
        var listed = new JsonObject();
        products.forEach(listed::addProperty);
        closing = new JsonObject();
        closing.add(PRODUCTS, listed);
        put(bytes(closing.toString()));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private Span put(byte[] line) {
        ByteBuffer buffer = ByteBuffer.wrap(line);
        try {
            while (buffer.hasRemaining()) {
                file.write(buffer, end + buffer.position());
            }
        } catch (IOException failure) {
            throw named(failure);
        }
        end += line.length;
        return new Span(end - line.length, line.length - 1);
    }

    /** The JDK's message for a full disk names no file. */
    private UncheckedIOException named(IOException failure) {
        return new UncheckedIOException(new FileSystemException(path.toString(), null, SafeText.cause(failure)));
    }

    private void scan() throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        var line = new ByteArrayOutputStream();
        while (file.read(buffer.clear()) >= 0) {
            int from = 0;
            for (int i = 0; i < buffer.position(); i++) {
                if (buffer.get(i) == '\n') {
                    line.write(buffer.array(), from, i - from);
                    take(line.toString(StandardCharsets.UTF_8), line.size());
                    line.reset();
                    from = i + 1;
                }
            }
            line.write(buffer.array(), from, buffer.position() - from);
        }
    }

    private void take(String text, int length) {
        if (end == 0) {
            heading = JournalHeading.of(text);
        } else {
            JsonObject line = parsed(text);
            if (line.has(JournalLine.KEY)) {
                lines.put(StoredJson.text(line, JournalLine.KEY), new Span(end, length));
            } else {
                closing = line;
            }
        }
        end += length + 1;
    }

    private static JsonObject parsed(String text) {
        try {
            return JsonParser.parseString(text) instanceof JsonObject line ? line : new JsonObject();
        } catch (JsonParseException damaged) {
            return new JsonObject();
        }
    }

    private static byte[] bytes(String line) {
        return (line + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
