package org.groundline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;

/**
 * One run of the start script, from the start of its process to the end.
 *
 * @param seconds the time on the clock
 * @param megabytes the peak of resident memory; NaN where the system does not tell
 */
record Launch(double seconds, double megabytes) {
    private static final String SCRIPT = "groundline.command";
    private static final String HEAP = "-Xmx512m";
    private static final int POLL_MILLISECONDS = 20;

    /** Runs a command in a heap of 512 MB. It must succeed. */
    static Launch of(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.addFirst(System.getProperty(SCRIPT, "./groundline"));
        var builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", HEAP);
        long began = System.nanoTime();
        Process process = builder.start();
        double peak = Double.NaN;
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            peak = residentPeak(process).orElse(peak);
        }
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " ended with status " + process.exitValue());
        }
        return new Launch((System.nanoTime() - began) / 1e9, peak);
    }

    /** The run of median time among several. */
    static Launch median(int runs, String... arguments) throws IOException, InterruptedException {
        List<Launch> all = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            all.add(of(arguments));
        }
        all.sort(Comparator.comparingDouble(Launch::seconds));
        return all.get(runs / 2);
    }

    private static OptionalDouble residentPeak(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                    .findFirst();
        } catch (IOException notLinuxOrEnded) {
            return OptionalDouble.empty();
        }
    }
}
