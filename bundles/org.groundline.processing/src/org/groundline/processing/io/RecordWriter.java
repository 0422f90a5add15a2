package org.groundline.processing.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.groundline.processing.ResponseSpectrum;
import org.groundline.processing.Result;

/**
 * Writes one file format. Register one with {@code @Component(service = RecordWriter.class)}. One instance serves all
 * threads, so it keeps no state.
 */
public interface RecordWriter {
    /** Where a writer puts its files. They appear under their names only when the writer has finished. */
    @FunctionalInterface
    interface Sink {
        /** Opens a file whose name is the channel's, followed by an ending such as {@code .acc.sac}. */
        OutputStream open(String ending) throws IOException;
    }

    /** The name after {@code --format}. */
    String name();

    /** The format's name for people. */
    String title();

    /** Whether the format has a place for response spectra. For other formats they are written beside it as CSV. */
    default boolean holdsSpectra() {
        return false;
    }

    /** Writes one corrected channel and, if the format holds them, its spectra, of which there may be none. */
    void write(Result result, List<ResponseSpectrum> spectra, Sink sink) throws IOException;
}
