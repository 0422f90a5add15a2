package org.groundline.cli.internal;

import org.groundline.processing.Catalogue;

/** The command line on a plain class path. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(Groundline.run(Catalogue.onClassPath(), args, System.out, System.err));
    }
}
