package org.groundline.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageTest {
    /** 0.1 g for 3 s and half a sample, from rest. */
    private static final double STEP_PGV = 98.0665 * 3.005;

    @TempDir
    private Path scratch;

    @Test
    void aReadOnlyInstallationRunsTwiceAtOnceAndStaysUntouched() throws Exception {
        var product = new Unpacked(scratch);
        Path record = product.writeStep("a step.csv", "time (s),acceleration (g)", true);
        product.setReadOnly(true);
        try {
            List<String> before = product.contents();
            List<Program> commands = List.of(
                    product.start("", "process", record, "--step", "mean to=0.5", "--json"),
                    product.start("", "process", record.getFileName(), "--step", "mean to=0.5", "--json"));
            for (Program command : commands) {
                assertEquals(STEP_PGV, command.await().number("pgv_cm_s"), 1e-6);
            }

            product.run("install", Unpacked.PROBE_SITE, "org.groundline.probe.feature")
                    .succeeded();
            List<Program> windows = List.of(product.start("-Dprobe.step=v0"), product.start("-Dprobe.step=v0"));
            String first = windows.getFirst().await().succeeded().probed("residual");
            assertEquals(first, windows.getLast().await().succeeded().probed("residual"));
            Program.assertNoErrorLogged(product.home.resolve("state/workspace"));
            assertEquals(before, product.contents());
        } finally {
            product.setReadOnly(false);
        }
    }

    @Test
    void wrongUsageAndAMissingFileAreToldApart() throws Exception {
        var product = new Unpacked(scratch);
        assertEquals(2, product.run("proces", "x").status());
        Program.Outcome missing = product.run("absent.sac");
        assertEquals(1, missing.status());
        assertTrue(missing.err().contains("absent.sac: no such file"), missing.err());
    }

    @Test
    void theJarsServeAsAPlainLibrary() throws Exception {
        var product = new Unpacked(scratch);
        Path record = product.writeStep("step.csv", "time (s),acceleration (g)", true);
        Path example = Program.ROOT.resolve("releng/library-example/CorrectRecord.java");
        String jars = product.installation.resolve("plugins") + "/*";
        String printed = Program.run(product.home, Program.JAVA, "-cp", jars, example, record, "mean to=0.5")
                .succeeded()
                .out();
        assertTrue(printed.contains(String.format(Locale.ROOT, "PGV %.1f cm/s", STEP_PGV)), printed);
    }

    @Test
    void theOtherPackagesHoldTheirStartScriptAndTheirOwnToolkit() throws Exception {
        Path target = Program.ROOT.resolve("releng/org.groundline.product/target");
        String macos = Program.run(scratch, "tar", "-tzf", target.resolve("groundline-macos-aarch64.tar.gz"))
                .out();
        assertTrue(macos.contains("groundline/groundline\n") && macos.contains("swt.cocoa.macosx"), macos);
        try (var zip =
                new ZipFile(target.resolve("groundline-windows-x86_64.zip").toFile())) {
            assertNotNull(zip.getEntry("groundline/groundline.cmd"));
            assertTrue(zip.stream().anyMatch(entry -> entry.getName().contains("swt.win32")));
        }
    }
}
