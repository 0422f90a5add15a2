package org.groundline.ui.records.internal.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.groundline.formats.internal.fdsn.FdsnClient;
import org.groundline.formats.internal.fdsn.FdsnRequest;
import org.groundline.formats.internal.fdsn.FdsnServer;
import org.groundline.formats.internal.load.LoadFailure;
import org.groundline.processing.Progress;

/** Where the files to import come from. Equal supplies give the same files, so the wizard need not fetch twice. */
sealed interface Supply {
    /** The files, and what went wrong without stopping them. */
    record Delivery(List<Path> paths, List<LoadFailure> warnings) {}

    Delivery obtain(Progress progress) throws IOException;

    /** What is going on meanwhile. */
    String activity();

    /** The part of the wait that obtaining takes; reading takes the rest. */
    double share();

    /** Files, folders and archives. */
    record Local(List<Path> paths) implements Supply {
        @Override
        public Delivery obtain(Progress progress) {
            return new Delivery(paths, List.of());
        }

        @Override
        public String activity() {
            return "Reading…";
        }

        @Override
        public double share() {
            return 0;
        }
    }

    /** A download, which is kept in a folder so that a project can read it again. */
    record Remote(FdsnServer server, FdsnRequest request, Path folder) implements Supply {
        @Override
        public Delivery obtain(Progress progress) throws IOException {
            FdsnClient.Download download =
                    new FdsnClient(server, FdsnClient.USUAL_TIMEOUT).fetch(request, folder, progress);
            return new Delivery(
                    List.of(download.waveforms()),
                    download.warnings().stream()
                            .map(warning -> new LoadFailure("StationXML", warning, false))
                            .toList());
        }

        @Override
        public String activity() {
            return "Downloading from " + server.name() + "… Back or Cancel stops it.";
        }

        @Override
        public double share() {
            return 0.9;
        }
    }
}
