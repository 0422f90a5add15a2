package org.groundline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.groundline.plot.internal.model.Axis;
import org.groundline.plot.internal.model.Curve;
import org.groundline.plot.internal.model.HeatMap;
import org.groundline.plot.internal.model.Ink;
import org.groundline.plot.internal.model.Marker;
import org.groundline.plot.internal.model.Plot;
import org.groundline.processing.Series;
import org.groundline.processing.example.ExampleRecord;
import org.groundline.ui.internal.chart.Curves;
import org.groundline.ui.internal.chart.PlotExport;
import org.groundline.ui.internal.chart.PlotStack;
import org.groundline.ui.tests.support.InWorkbench;
import org.groundline.ui.tests.support.Plotted;
import org.groundline.ui.tests.support.Workbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@InWorkbench
class ChartTest {
    private Shell shell;
    private PlotStack stack;
    private Plotted plotted;

    @TempDir
    Path folder;

    @BeforeEach
    void openWindow() {
        shell = new Shell(Display.getCurrent());
        shell.setLayout(new FillLayout());
        stack = new PlotStack(shell);
        plotted = new Plotted(stack, "plot");
        shell.setSize(800, 500);
        shell.setVisible(true);
    }

    @AfterEach
    void closeWindow() {
        shell.dispose();
    }

    @Test
    void aSpikeOfOneSampleInAMillionIsDrawnAtEveryZoom() {
        var random = new Random(5);
        double[] samples = random.doubles(1_000_003, -1, 1).toArray();
        int spike = 1000 + random.nextInt(990_000);
        samples[spike] = -77;
        show(trace().add(Curves.of("trace", Series.of(0.01, samples))));

        for (int zoom = 0; zoom < 8; zoom++) {
            assertEquals(77, plotted.peak("trace"));
            assertTrue(
                    plotted.drawn("trace").x().length <= 2 * stack.area("plot").getSize().x + 2);
            stack.zoomTo(spike * 0.01 - 3000 / Math.pow(5, zoom), spike * 0.01 + 2000 / Math.pow(5, zoom));
        }
    }

    @Test
    void theExtremesInViewAreDrawnForAnyLengthAndZoom() {
        var random = new Random(11);
        for (int trial = 0; trial < 20; trial++) {
            Series series = Series.of(
                    1, random.doubles(20 + random.nextInt(40_000), -1, 1).toArray());
            stack.show("trial " + trial, List.of(trace().add(Curves.of("trace", series))));
            // A series gets its index only once it has been drawn a few times.
            for (int zoom = 0; zoom < 4; zoom++) {
                int from = 1 + random.nextInt(series.size() - 12);
                int to = from + 8 + random.nextInt(series.size() - from - 9);
                stack.zoomTo(from, to);

                assertEquals(series.slice(from - 1, to + 1).peak(), plotted.peak("trace"), "trial " + trial);
            }
        }
    }

    @Test
    void zerosConstantsSingleSamplesAndNoDataAreDrawn() throws IOException {
        for (double[] samples :
                List.of(new double[500], new double[] {3}, new double[] {1e300, 1e300}, new double[] {1e-310, 0})) {
            show(trace().add(Curves.of("trace", Series.of(0.01, samples))));
            plotted.wheel(0, 5, SWT.NONE);
            plotted.wheel(0, 5, SWT.MOD1);
            assertEquals(samples[0], plotted.peak("trace"));
            exportAll();
        }
        show(new Plot("plot", Axis.PERIOD, Axis.log("SD", "cm"))
                .add(Curve.of("trace", new double[] {1, 2}, new double[] {0, Double.NaN})));
        assertEquals(0, plotted.drawn("trace").x().length);
        exportAll();
    }

    @Test
    void anExtremeZoomStopsAtAFewSamplesAndComesBack() {
        Series series = ExampleRecord.create().channels().getFirst().samples();
        show(trace().add(Curves.of("trace", series)));

        plotted.wheel(22, 200, SWT.NONE);
        plotted.wheel(22, 200, SWT.MOD1);
        double[] times = plotted.drawn("trace").x();
        assertEquals(22, times[0], 0.2);
        assertEquals(6 * series.dt(), times[times.length - 1] - times[0], 2.1 * series.dt());

        plotted.key(times[0], SWT.HOME);
        assertEquals(series.peak(), plotted.peak("trace"));
    }

    @Test
    void aPanMovesWithTheMouseAndStopsAtTheEnds() {
        show(trace().add(Curves.of("trace", Series.of(0.01, new double[10_001]))));
        stack.zoomTo(40, 60);

        plotted.mouse(SWT.MouseDown, plotted.place(55), SWT.NONE);
        plotted.mouse(SWT.MouseMove, plotted.place(45), SWT.BUTTON1);
        assertEquals(0, plotted.place(50).x, 1);
        plotted.mouse(SWT.MouseMove, new Point(-50_000, 0), SWT.BUTTON1);
        assertEquals(0, plotted.place(80).x, 1);
    }

    @Test
    void shiftAndDragZoomsToABox() {
        show(trace().add(Curves.of("trace", Series.of(0.01, new double[10_001]))));

        plotted.mouse(SWT.MouseDown, plotted.place(70), SWT.SHIFT);
        plotted.mouse(SWT.MouseMove, plotted.place(30), SWT.SHIFT);
        plotted.mouse(SWT.MouseUp, plotted.place(30), SWT.SHIFT);

        assertEquals(0, plotted.place(30).x, 2);
        assertEquals(stack.area("plot").getSize().x, plotted.place(70).x, 2);
    }

    @Test
    void decadesAreEvenlySpacedAndZerosLeftOut() {
        double[] periods = {0.01, 0.1, 1, 10, 100};
        show(new Plot("plot", Axis.PERIOD, Axis.log("SD", "cm"))
                .add(Curve.of("trace", periods, new double[] {0, 1, 30, 20, -1})));

        assertEquals(plotted.place(1).x - plotted.place(0.1).x, plotted.place(100).x - plotted.place(10).x, 1);
        assertArrayEquals(new double[] {0.1, 1, 10}, plotted.drawn("trace").x(), 1e-12);
    }

    @Test
    void plotAreasLineUpWhateverTheirLabels() {
        stack.show(
                "two",
                List.of(
                        trace().add(Curves.of("small", Series.of(1, new double[] {0, 1}))),
                        new Plot("wide", Axis.TIME, Axis.linear("Wide", ""))
                                .add(Curves.of("large", Series.of(1, new double[] {-900_000, 5})))));

        assertEquals(stack.area("plot").toDisplay(0, 0).x, stack.area("wide").toDisplay(0, 0).x);
        assertEquals(stack.area("plot").getSize().x, stack.area("wide").getSize().x);
    }

    @Test
    void aClickOnAHeatMapGivesItsPlace() throws IOException {
        List<Double> clicks = new ArrayList<>();
        double[] grid = {10, 20, 30};
        show(trace().add(HeatMap.of(
                        "Residual (cm)", grid, grid, new double[][] {{1, 2, 3}, {4, Double.NaN, 6}, {7, 8, 9}}, 5))
                .onClick((x, y) -> clicks.addAll(List.of(x, y))));

        plotted.click(30, 10);

        assertEquals(7, plotted.item(HeatMap.class, "").valueAt(clicks.get(0), clicks.get(1)));
        exportAll();
    }

    @Test
    void exportsHoldEverySampleInViewAndKeepNamesAsText() throws Exception {
        double[] ramp = IntStream.range(0, 20_001).asDoubleStream().toArray();
        show(trace().title("<b>")
                .add(Curves.of("=1+1", Series.of(0.5, ramp), 2))
                .add(Marker.at("t1", 150, Ink.BLUE)));
        stack.zoomTo(100, 5100);
        exportAll();

        List<String> rows = Files.readAllLines(folder.resolve("plot.CSV"));
        assertEquals(10_002, rows.size());
        assertEquals("Time (s),'=1+1: Velocity (cm/s)", rows.getFirst());
        assertEquals("100.0,400.0", rows.get(1));
        String svg = Files.readString(folder.resolve("plot.SVG"));
        assertTrue(svg.contains("&lt;b&gt;") && svg.contains("t1") && svg.contains("Velocity (cm/s)"), svg);
        ImageData png = new ImageData(folder.resolve("plot.PNG").toString());
        assertEquals(3 * stack.getSize().x, png.width);
        assertEquals(new RGB(255, 255, 255), png.palette.getRGB(png.getPixel(1, 1)));
    }

    @Test
    void theReadOutGivesCurvesWithoutALegendAndNeverTheHeightOfTheMouse() {
        show(trace().add(level("low", 1)).add(level("high", 3)));
        assertEquals(
                List.of("low 1 cm/s", "high 3 cm/s"), plotted.readOut(5, 2.2).subList(1, 3));
        assertEquals(plotted.readOut(5, 2.2), plotted.readOut(5, 1.4));
    }

    @Test
    void amongManyCurvesTheReadOutGivesTheNearest() {
        show(trace().addAll(IntStream.range(0, 30)
                .mapToObj(i -> level("trial " + i, i))
                .toList()));
        List<String> lines = plotted.readOut(5, 11.3);
        assertEquals(List.of("trial 11 11 cm/s"), lines.subList(1, lines.size()));
    }

    @Test
    void beyondACurveTheReadOutGivesOnlyTheTime() {
        show(new Plot("plot", Axis.TIME.between(0, 20), Axis.linear("Velocity", "cm/s")).add(level("short", 1)));
        assertEquals(1, plotted.readOut(15, 1).size());
    }

    private static Curve level(String name, double value) {
        return Curve.of(name, new double[] {0, 10}, new double[] {value, value}).named(Curve.Naming.HIDDEN);
    }

    private void exportAll() throws IOException {
        for (PlotExport format : PlotExport.values()) {
            format.write(stack, folder.resolve("plot." + format));
        }
    }

    private void show(Plot plot) {
        stack.show(UUID.randomUUID().toString(), List.of(plot));
        Workbench.idle();
        stack.update();
    }

    private static Plot trace() {
        return new Plot("plot", Axis.TIME, Axis.linear("Velocity", "cm/s"));
    }

    @Test
    void aCurveReachesTheScreenWhereItsAxesSay() {
        show(trace().add(Curves.of("trace", Series.of(1, new double[] {0, 3, 3, 10}))
                .in(Ink.VERMILION)
                .styled(Curve.Style.BOLD)));
        Control area = stack.area("plot");
        Point place = Display.getCurrent().map(area, stack, stack.pixel("plot", 1.5, 3));

        var image = new Image(stack.getDisplay(), stack.getSize().x, stack.getSize().y);
        var gc = new GC(image);
        stack.print(gc);
        gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();

        RGB on = pixels.palette.getRGB(pixels.getPixel(place.x, place.y));
        RGB off = pixels.palette.getRGB(pixels.getPixel(place.x, place.y + 4));
        assertTrue(
                on.red - on.blue > 80 && Math.abs(off.red - off.blue) < 20,
                on + " on the curve, " + off + " beside it");
    }
}
