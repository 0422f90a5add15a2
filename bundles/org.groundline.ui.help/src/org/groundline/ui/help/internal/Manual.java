package org.groundline.ui.help.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The pages that the build has packed into this bundle. */
public final class Manual {
    private static final String FOLDER = "manual/";

    /** Any other page, such as one that was just added, stands between the two. */
    private static final List<String> FIRST_PAGES = List.of(
            "user-guide.md",
            "command-line.md",
            "json.md",
            "batch.md",
            "reading.md",
            "formats.md",
            "exporting.md",
            "methods.md",
            "checks.md",
            "offsets.md",
            "gnss.md",
            "spectra.md");

    private static final List<String> LAST_PAGES = List.of(
            "validation.md",
            "performance.md",
            "references.md",
            "installing.md",
            "extending.md",
            "eclipse-ide.md",
            "architecture.md",
            "licences.md");

    private final List<Topic> topics = new ArrayList<>();

    public Manual() throws IOException {
        List<String> pages = FrameworkUtil.getBundle(Manual.class)
                .adapt(BundleWiring.class)
                .listResources(FOLDER, "*.md", BundleWiring.LISTRESOURCES_LOCAL)
                .stream()
                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                .sorted()
                .sorted(Comparator.comparingInt(Manual::rank))
                .toList();
        for (String page : pages) {
            List<PagePart> parts = MarkdownParts.of(new String(read(page), StandardCharsets.UTF_8));
            for (int i = 0; i < parts.size(); i++) {
                if (parts.get(i) instanceof PagePart.Headline heading) {
                    topics.add(new Topic(page, parts, i, heading));
                }
            }
        }
        if (topics.isEmpty()) {
            throw new IOException("this build holds no pages");
        }
    }

    /** All topics, in the order of reading. */
    public List<Topic> topics() {
        return List.copyOf(topics);
    }

    /** Where a link such as {@code spectra.md#measures} leads from a page; nowhere if it leaves the manual. */
    public Optional<Topic> follow(String from, String link) {
        String[] address = link.split("#", 2);
        String page = address[0].isEmpty() ? from : address[0];
        return topics.stream()
                .filter(topic -> topic.page().equals(page)
                        && (address.length == 1 || topic.heading().anchor().equals(address[1])))
                .findFirst();
    }

    /** A page or an image. */
    public static byte[] read(String path) throws IOException {
        try (InputStream in = Manual.class.getResourceAsStream("/" + FOLDER + path)) {
            if (in == null) {
                throw new IOException(path + " is not in the manual");
            }
            return in.readAllBytes();
        }
    }

    private static int rank(String page) {
        return FIRST_PAGES.contains(page)
                ? FIRST_PAGES.indexOf(page) - FIRST_PAGES.size()
                : LAST_PAGES.indexOf(page) + 1;
    }
}
