package org.groundline.acceptance;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The Linux package, unpacked into a folder with a space in its name, and a user who runs it. */
final class Unpacked {
    static final Path PROBE_SITE = Program.ROOT.resolve("releng/acceptance/probe-site/target/repository");

    private static final boolean IS_ROOT = System.getProperty("user.name").equals("root");

    final Path installation;
    final Path home;

    private boolean readOnly;

    Unpacked(Path scratch) throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "skipped: only the Linux package is tried");
        Path folder = Files.createDirectories(scratch.resolve("shared tools"));
        home = Files.createDirectories(scratch.resolve("home"));
        installation = folder.resolve("groundline");
        Path archive = Program.ROOT.resolve("releng/org.groundline.product/target/groundline-linux-x86_64.tar.gz");
        Program.run(home, "tar", "-xzf", archive, "-C", folder).succeeded();
    }

    void setReadOnly(boolean on) throws Exception {
        Program.run(home, "chmod", "-R", on ? "a-w" : "u+w", installation).succeeded();
        readOnly = on;
    }

    Program start(String javaOptions, Object... arguments) throws IOException {
        List<Object> command = new ArrayList<>();
        if (readOnly && IS_ROOT) {
            // Root may write anywhere unless it gives that right up.
            command.addAll(List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"));
        }
        command.add(installation.resolve("groundline"));
        command.addAll(List.of(arguments));
        return new Program(home, javaOptions, command);
    }

    Program.Outcome run(Object... arguments) throws Exception {
        return start("", arguments).await();
    }

    /** Every file of the installation with its size and age. */
    List<String> contents() throws IOException {
        try (Stream<Path> files = Files.walk(installation)) {
            return files.map(file -> file + " " + file.toFile().length() + " "
                            + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    /** Writes 4 s at 100 samples/s, of which the last 3 s are at 0.1 g, in the example plug-in's format or as columns. */
    Path writeStep(String name, String header, boolean withTimes) throws IOException {
        List<String> lines = new ArrayList<>(List.of(header));
        for (int i = 0; i <= 400; i++) {
            lines.add((withTimes ? i / 100.0 + "," : "") + (i < 100 ? 0 : 0.1));
        }
        return Files.write(home.resolve(name), lines);
    }
}
