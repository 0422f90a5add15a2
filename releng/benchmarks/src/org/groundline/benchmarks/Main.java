package org.groundline.benchmarks;

import java.util.Locale;

/** Runs the benchmarks named. */
public final class Main {
    private Main() {}

    public static void main(String[] names) throws Exception {
        var report = new Report();
        System.out.println("Java " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        for (String name : names) {
            String type = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Benchmark";
            Class.forName(Main.class.getPackageName() + "." + type)
                    .asSubclass(Study.class)
                    .getConstructor()
                    .newInstance()
                    .run(report);
        }
    }
}
