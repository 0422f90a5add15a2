package org.groundline.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplePlugInTest {
    @TempDir
    private Path scratch;

    @Test
    void itsStepReaderAndViewAppearOnceItIsInstalled() throws Exception {
        var product = new Unpacked(scratch);
        Path columns = product.writeStep("step.csv", "time (s),acceleration (g)", true);
        Path ownFormat = product.writeStep("step.log", "SHAKETABLE RIG 100", false);
        String text = """
                {"format": "groundline-recipe", "format_version": 1, "steps": [{"name": "gain", "parameters": {"factor": 2}}]}
                """;
        Path recipe = Files.writeString(product.home.resolve("double.json"), text);

        Program.Outcome missing = product.run("process", columns, "--recipe", recipe);
        assertNotEquals(0, missing.status());
        assertTrue(missing.err().contains("no step \"gain\" is installed"), missing.err());
        assertEquals(text, Files.readString(recipe));

        Path site = Program.ROOT.resolve("releng/example-plugin/site/target/repository");
        product.run("install", site, "org.groundline.example.feature").succeeded();
        assertTrue(product.run("steps").succeeded().out().contains("Multiplies the record by a constant"));
        assertEquals(
                196.133,
                product.run("process", columns, "--recipe", recipe, "--json").number("pga_cm_s2"),
                1e-9);
        Program.Outcome read = product.run("process", ownFormat, "--step", "gain factor=3", "--json");
        assertEquals(294.1995, read.number("pga_cm_s2"), 1e-9);
        assertEquals("RIG", read.firstChannel().get("station").getAsString());
        assertEquals(1, product.run("info", "absent.sac").status());

        product.run("install", Unpacked.PROBE_SITE, "org.groundline.probe.feature")
                .succeeded();
        Program.Outcome window = product.start("-Dprobe.step=gain -Dprobe.view=org.groundline.example.peaks", ownFormat)
                .await()
                .succeeded();
        assertEquals("RIG X: 98.1 cm/s²", window.probed("view"));
        Program.assertNoErrorLogged(product.home.resolve("state/workspace"));
    }

    @Test
    void theStartScriptRestartsTheWorkbench() throws Exception {
        var product = new Unpacked(scratch);
        product.run("install", Unpacked.PROBE_SITE, "org.groundline.probe.feature")
                .succeeded();
        Program.Outcome window = product.start("-Dprobe.step=v0 -Dprobe.restart=restarted")
                .await()
                .succeeded();
        assertEquals("true", window.probed("restarting"));
        assertEquals("org.groundline.ui.perspective", window.probed("perspective"));
    }
}
