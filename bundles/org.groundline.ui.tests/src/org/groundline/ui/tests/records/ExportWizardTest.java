package org.groundline.ui.tests.records;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.groundline.processing.io.RecordWriter;
import org.groundline.ui.internal.session.Session;
import org.groundline.ui.tests.support.Cli;
import org.groundline.ui.tests.support.InWorkbench;
import org.groundline.ui.tests.support.Popups;
import org.groundline.ui.tests.support.Widgets;
import org.groundline.ui.tests.support.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exporting corrected data. */
@InWorkbench
class ExportWizardTest {
    @TempDir
    Path folder;

    @Test
    void writesWhatTheCommandLineWritesInEveryFormat() throws IOException {
        Path input = Fixtures.station(folder, "AAA", 100);
        Workbench.open(input);
        Workbench.setRecipe("mean to=4", "polynomial");
        for (RecordWriter writer : Session.get().catalogue().writers()) {
            Path out = folder.resolve(writer.name());
            export(out, "Wrote 1 channel", shell -> {
                Widgets.choose(Widgets.field(shell, "Format", Combo.class), writer.title());
                Widgets.type(shell, "Periods", "0.3, 1, 3");
                Widgets.type(shell, "Damping", "2, 7");
            });
            Path expected = folder.resolve("cli-" + writer.name());
            Cli.json(
                    "spectra",
                    input,
                    "--step",
                    "mean to=4",
                    "--step",
                    "polynomial",
                    "--periods",
                    "0.3,1,3",
                    "--damping",
                    "0.02,0.07",
                    "--format",
                    writer.name(),
                    "--out",
                    expected);
            Fixtures.assertSameFiles(expected, out);
        }
    }

    @Test
    void writesTheSelectedChannelsAndListsThoseThatFail() throws IOException {
        Workbench.open(
                Fixtures.station(folder, "AAA", 100),
                Fixtures.station(folder, "BBB", 200),
                Fixtures.station(folder, "CCC", 300));
        Workbench.setRecipe("trim from=500");
        Fixtures.click(0, 2);
        Path out = folder.resolve("out");
        export(out, "AAA U: trim", shell -> {
            assertTrue(Widgets.button(shell, "Selected (2)").getSelection());
            Widgets.choose(Widgets.field(shell, "Format", Combo.class), "CSV");
            Widgets.press(shell, "Write response spectra");
        });
        assertEquals(2, Fixtures.names(out).size(), "the traces and the recipe");
        assertTrue(Fixtures.names(out).stream().allMatch(name -> name.contains("CCC")));
    }

    @Test
    void neverReplacesAnInputOfTheProject() throws IOException {
        Workbench.open(Fixtures.station(folder, "AAA", 100));
        Consumer<Shell> sac = shell -> Widgets.choose(Widgets.field(shell, "Format", Combo.class), "SAC");
        Path out = folder.resolve("out");
        export(out, "Wrote 1 channel", sac);
        Path exported = out.resolve(Fixtures.names(out).stream()
                .filter(name -> name.endsWith(".acc.sac"))
                .toList()
                .getLast());
        byte[] before = Files.readAllBytes(exported);
        Workbench.open(exported);
        Fixtures.click(0);
        Workbench.setRecipe("trim from=2");
        export(out, "Wrote 1 channel", sac);
        assertArrayEquals(before, Files.readAllBytes(exported));
        assertEquals(
                2,
                Fixtures.names(out).stream()
                        .filter(name -> name.endsWith(".acc.sac"))
                        .count());
    }

    @Test
    void refusesFieldsThatMakeNoSense() throws IOException {
        Path input = Fixtures.station(folder, "AAA", 100);
        Workbench.open(input);
        Popups.next(shell -> {
            for (List<String> wrong : List.of(
                    List.of("Folder", input.resolve("below").toString(), "is a file", folder.toString()),
                    List.of("Periods", "1, two", "\"two\"", ""),
                    List.of("Periods", "-1", "outside the allowed range", ""),
                    List.of("Damping", "100", "below 100", "5"))) {
                Widgets.type(shell, wrong.get(0), wrong.get(1));
                assertTrue(Widgets.text(shell).contains(wrong.get(2)), Widgets.text(shell));
                assertFalse(Widgets.button(shell, "Export").isEnabled());
                Widgets.type(shell, wrong.get(0), wrong.get(3));
                assertTrue(Widgets.button(shell, "Export").isEnabled());
            }
        });
        Workbench.execute(Fixtures.EXPORT);
    }

    private static void export(Path out, String says, Consumer<Shell> settings) {
        Popups.next(shell -> {
            Widgets.type(shell, "Folder", out.toString());
            settings.accept(shell);
            Fixtures.start(shell, "Export");
        });
        Popups.answer(says, "OK");
        Workbench.execute(Fixtures.EXPORT);
    }
}
