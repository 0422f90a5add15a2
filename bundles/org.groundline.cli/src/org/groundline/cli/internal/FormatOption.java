package org.groundline.cli.internal;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.processing.Catalogue;
import org.groundline.processing.io.RecordWriter;
import picocli.CommandLine.Option;

/** The format in which results are written. */
final class FormatOption {
    @Option(
            names = "--format",
            order = 31,
            paramLabel = "F",
            description = "The format of the files: csv (the default), sac, mseed, cosmos, smc, at2 or asdf.")
    @Nullable
    String format;

    RecordWriter writer(Catalogue catalogue) {
        String name = Objects.requireNonNullElse(format, "csv").toLowerCase(Locale.ROOT);
        return catalogue
                .writer(name)
                .orElseThrow(() -> new UsageException("--format " + name + " is not known; the formats are "
                        + catalogue.writers().stream().map(RecordWriter::name).collect(Collectors.joining(", "))));
    }
}
