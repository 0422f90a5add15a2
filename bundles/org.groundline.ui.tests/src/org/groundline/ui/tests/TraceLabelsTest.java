package org.groundline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundline.plot.internal.model.Band;
import org.groundline.plot.internal.model.Level;
import org.groundline.processing.Series;
import org.groundline.processing.StationRecord;
import org.groundline.processing.example.ExampleRecord;
import org.groundline.ui.internal.Ids;
import org.groundline.ui.internal.session.Session;
import org.groundline.ui.tests.support.InWorkbench;
import org.groundline.ui.tests.support.Plotted;
import org.groundline.ui.tests.support.Samples;
import org.groundline.ui.tests.support.Widgets;
import org.groundline.ui.tests.support.Workbench;
import org.junit.jupiter.api.Test;

/** What the traces say beside their curves: directions, failed checks and the read-out. */
@InWorkbench
class TraceLabelsTest {

    @Test
    void signedValuesSayTheirDirectionAlsoAfterARotation() {
        Workbench.openExample();
        assertEquals("cm east", trace("displacement").plot().y().unit());
        Workbench.setRecipe("rotate azimuth=120", "mean");
        assertEquals("cm/s at 120°", trace("velocity").plot().y().unit());
        assertTrue(trace("displacement").plot().note().contains("cm at 120°"));
        assertTrue(trace("displacement").readOut(50, 0).getLast().endsWith("cm at 120°"));
        assertEquals(
                "cm at 120°", Plotted.in(Ids.HINGES, "displacement").plot().y().unit());
    }

    @Test
    void aFailedCheckIsShadedWhereItLiesUntilItIsMended() {
        Series example = ExampleRecord.create().channels().getLast().samples();
        double[] samples = example.toArray();
        samples[example.index(70)] = 3 * example.peak();
        Session.get().receive(new StationRecord(List.of(Samples.channel("SPIKY", example.dt(), samples))));

        Band spike = trace("acceleration").item(Band.class, "spike");
        assertEquals(70, spike.from(), 0.1);
        assertEquals(70, spike.to(), 0.1);
        assertTrue(trace("displacement").plot().items().contains(Band.alert("", spike.from(), spike.to())));

        Workbench.setRecipe("trim to=65", "mean");
        assertFalse(trace("displacement").plot().items().contains(Band.alert("", spike.from(), spike.to())));
    }

    @Test
    void aShadedCheckIsNamedInPlainWords() {
        Workbench.openExample();
        assertTrue(
                trace("acceleration").item(Band.class, "unstable displacement").to() > 60);
    }

    @Test
    void aWarningNamesTheWorkbenchsCommandAndNotTheCommandLinesRecipe() {
        Workbench.openExample();
        Workbench.setRecipe("mean", "two-line t1=20 t2=70 fit-from=65");
        String said = Widgets.text(Widgets.of(Ids.WAVEFORMS));
        assertTrue(said.contains("Recover Offset ends within it"), said);
    }

    @Test
    void anOffsetThatAFilterHasRemovedIsNotDrawn() {
        Workbench.openExample();
        Workbench.setRecipe("mean", "auto-offset", "filter low-cut=0.1");
        assertEquals(
                List.of(),
                trace("displacement").plot().items(Level.class).stream()
                        .filter(level -> level.name().startsWith("Offset"))
                        .toList());
    }

    /** The example's east component comes to rest at 150 cm. */
    @Test
    void theOffsetPlotReadsTheCurveWhereverTheMouseIs() {
        Workbench.openExample();
        Plotted offset = Plotted.in(Ids.OFFSET, "displacement");
        for (double mouse : new double[] {20, 70}) {
            List<String> lines = offset.readOut(85, mouse);
            Matcher value = Pattern.compile("([\\d.]+) cm( east)?$").matcher(lines.getLast());
            assertTrue(value.find(), lines.toString());
            assertEquals(150, Double.parseDouble(value.group(1)), 25);
        }
    }

    private static Plotted trace(String id) {
        return Plotted.in(Ids.WAVEFORMS, id);
    }
}
