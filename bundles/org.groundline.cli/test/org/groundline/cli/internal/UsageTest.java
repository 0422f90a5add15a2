package org.groundline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Motion;
import org.groundline.processing.internal.steps.DescribedStep;
import org.groundline.processing.io.RecordReader;
import org.groundline.processing.io.RecordWriter;
import org.groundline.processing.step.BuiltInRecipe;
import org.groundline.processing.step.Parameter;
import org.groundline.processing.step.Step;
import org.groundline.processing.step.StepContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "proces|x; proces",
                "--jsno; --jsno",
                "info; FILE",
                "info|x|--dt|-1; above 0",
                "info|x|--dt|soon; soon",
                "info|x|--unit|furlong; furlong",
                "info|x|--inventory|absent.xml; absent.xml",
                "info|x|--read|format=zz; knet-csv",
                "offset|x|--read|format=at2; peer",
                "batch|x|--out|y|--read|format=zz; knet-csv",
                "info|x|--read|dt=1e9; 1e5 s",
                "info|x|--read|dt=1e-300; 1e-7",
                "info|x|--read|unit=zz; gal",
                "info|x|--read|start=zz; UTC",
                "info|x|--read|components=zz; E,N,U",
                "info|x|--read|lines=9-2; 5-404",
                "info|x|--read|layout=zz; series",
                "info|x|--read|count=5; ignore",
                "info|x|--read|gain=0; stages",
                "info|x|--read|window=zz; whole",
                "process|x|--step|nonsense; two-line",
                "process|x|--step|mean until=3; until",
                "process|x|--step|filter order=1.5; whole number",
                "process|x|--recipe|absent; boore-2002",
                "process|x|--out|y|--format|xls; cosmos",
                "process|x|--format|sac; --out",
                "spectra|x|--periods|1,-2; -2",
                "spectra|x|--damping|5; 0.05",
                "spectra|x|--strength-ratio|0.5; 0.5",
                "uncertainty|x|--realizations|0; realizations",
                "offset|x|--method|guess; wang",
                "offset|x|--gnss|E=far; E=far",
                "diagnose|x|--fit|hope; displacement",
                "batch|x; --out",
                "batch|x|--out|y|--shard|0/2; from 1",
                "batch|x|--out|y|--threads|0; --threads",
                "merge|x|y; --out",
                "steps|nonsense; nonsense",
                "fetch|--server|nowhere|--station|A|--start|2020-01-01T00:00:00; nowhere",
                "fetch|--server|nowhere|--station|A|--start|yesterday; yesterday"
            })
    void wrongUsageIsOneLineAndStatusTwo(String args, String cause) {
        Run run = Run.of((Object[]) args.split("\\|"));

        assertEquals(2, run.status(), run.err());
        assertEquals("", run.out());
        assertEquals(1, run.err().lines().count());
        assertTrue(run.err().contains(cause), run.err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "info",
                "process",
                "spectra",
                "uncertainty",
                "offset",
                "diagnose",
                "batch",
                "merge",
                "steps",
                "fetch",
                "example"
            })
    void everyCommandHasHelp(String command) {
        Run run = Run.of(command, "--help");

        assertEquals(new Run(0, Run.of("help", command).out(), ""), run);
        assertTrue(run.out().startsWith("Usage: groundline " + command)
                && run.out().contains("--json"));
        assertTrue(Run.of("--help").out().contains("\n  " + command + " "));
    }

    @Test
    void showsTheVersion() {
        assertEquals(new Run(0, "Groundline " + Catalogue.VERSION + "\n", ""), Run.of("--version"));
    }

    @Test
    void aPlugInsStepIsInTheHelpAndItsFaultIsOneLine() throws IOException {
        Path file = Run.drifting(folder.resolve("a.csv"), 1);
        Run run = Run.with(new WithPlugIn(), "process", file, "--step", "stumble luck=1", "--channel", "E");

        assertTrue(Run.with(new WithPlugIn(), "process", "--help").out().contains("stumble  luck"));
        assertTrue(Run.with(new WithPlugIn(), "steps").out().contains("100 % of it"));
        assertEquals(1, run.status());
        assertEquals(1, run.err().lines().count());
        assertTrue(run.err().contains("a.csv") && run.err().contains("out of luck"));
    }

    @Test
    void theProgressBarStaysOnOneLineAndClearsIt() {
        var terminal = new StringBuilder();
        try (var bar = new ProgressBar(terminal::append)) {
            bar.report(0.5);
            bar.report(0.25);
        }

        assertTrue(terminal.toString().matches("\r\\[#{20}-{20}] 50 % *\r +\r"), terminal.toString());
    }

    private static final class WithPlugIn implements Catalogue {
        @Override
        public List<Step> steps() {
            var luck = Parameter.of(Parameter.Kind.NUMBER, "luck", "100 % of it");
            return List.of(new DescribedStep("stumble", "Stumble", Step.Stage.FILTER, "Fails.", luck) {
                @Override
                public Motion apply(Motion input, StepContext context) {
                    throw new IllegalStateException("out of luck");
                }
            });
        }

        @Override
        public List<BuiltInRecipe> recipes() {
            return List.of();
        }

        @Override
        public List<RecordReader> readers() {
            return Catalogue.onClassPath().readers();
        }

        @Override
        public List<RecordWriter> writers() {
            return List.of();
        }
    }
}
