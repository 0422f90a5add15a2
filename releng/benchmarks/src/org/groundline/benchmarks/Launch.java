package org.groundline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One run of the start script, from the start of its process to the end.
 *
 * @param seconds the time on the clock
 * @param megabytes the peak of resident memory; NaN where the system does not tell
 */
record Launch(double seconds, double megabytes) {
    /** An argument that stands for an empty folder of the run's own. */
    static final String NEW_FOLDER = "<new folder>";

    private static final int USUAL_HEAP = 512;
    private static final int POLL_MILLISECONDS = 20;

    /** Runs a command in a heap of 512 MB. It must succeed. */
    private static Launch of(List<String> script, String... arguments) throws IOException, InterruptedException {
        try (var scratch = Scratch.create()) {
            List<String> command = new ArrayList<>(script);
            Stream.of(arguments)
                    .map(word -> word.equals(NEW_FOLDER) ? scratch.folder().toString() : word)
                    .forEach(command::add);
            return of(command, USUAL_HEAP);
        }
    }

    /** Runs a command of this build in a heap of so many megabytes. */
    static Launch inHeap(int heap, List<String> arguments) throws IOException, InterruptedException {
        return of(
                Stream.concat(Build.THIS.command().stream(), arguments.stream()).toList(), heap);
    }

    private static Launch of(List<String> command, int heap) throws IOException, InterruptedException {
        var builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", "-Xmx" + heap + "m");
        long began = System.nanoTime();
        Process process = builder.start();
        double peak = Double.NaN;
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            peak = residentPeak(process).orElse(peak);
        }
        if (process.exitValue() != 0) {
            throw new IOException(
                    String.join(" ", command.subList(0, 3)) + " ended with status " + process.exitValue());
        }
        return new Launch((System.nanoTime() - began) / 1e9, peak);
    }

    /** The run of median time among several. */
    static Launch median(int runs, String... arguments) throws IOException, InterruptedException {
        return medians(runs, List.of(Build.THIS.command()), arguments).getFirst();
    }

    /** The same for each of several scripts. */
    static List<Launch> medians(int runs, List<List<String>> scripts, String... arguments)
            throws IOException, InterruptedException {
        return inTurns(runs, scripts, script -> of(script, arguments));
    }

    /** Starts one of several things that are compared. */
    @FunctionalInterface
    interface Starter<T> {
        Launch start(T what) throws IOException, InterruptedException;
    }

    /** The run of median time for each of several cases. They take turns, so that a busy spell of the machine slows them alike. */
    static <T> List<Launch> inTurns(int runs, List<T> cases, Starter<T> starter)
            throws IOException, InterruptedException {
        Launch[][] all = new Launch[cases.size()][runs];
        for (int run = 0; run < runs; run++) {
            for (int each = 0; each < cases.size(); each++) {
                all[each][run] = starter.start(cases.get(each));
            }
        }
        return Stream.of(all)
                .map(each -> Stream.of(each)
                        .sorted(Comparator.comparingDouble(Launch::seconds))
                        .toList()
                        .get(runs / 2))
                .toList();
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
