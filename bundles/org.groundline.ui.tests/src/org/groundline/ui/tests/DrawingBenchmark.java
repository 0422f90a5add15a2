package org.groundline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotSame;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.groundline.processing.Series;
import org.groundline.processing.StationRecord;
import org.groundline.processing.internal.example.ExampleRecord;
import org.groundline.ui.internal.Ids;
import org.groundline.ui.internal.chart.PlotStack;
import org.groundline.ui.internal.plot.Plot;
import org.groundline.ui.internal.preferences.Preferences;
import org.groundline.ui.internal.session.Session;
import org.groundline.ui.tests.support.InWorkbench;
import org.groundline.ui.tests.support.Plotted;
import org.groundline.ui.tests.support.Samples;
import org.groundline.ui.tests.support.Widgets;
import org.groundline.ui.tests.support.Workbench;
import org.junit.jupiter.api.Test;

/**
 * Times dragging and zooming in the real workbench, from the mouse's event to the end of painting, and prints the
 * figures. Its name keeps it out of the test run.
 */
@InWorkbench
class DrawingBenchmark {
    private static final int WARM_UP = 200;
    private static final int FRAMES = 300;
    private static final int NOTCHES = 15;

    @Test
    void drag() {
        Workbench.openExample();
        Workbench.setRecipe("mean", "two-line t1=21 t2=26 fit-from=60");
        PlotStack spectrum = Widgets.first(Widgets.of(Ids.RESPONSE), PlotStack.class);
        Plotted velocity = Plotted.in(Ids.WAVEFORMS, "velocity");
        Point start = velocity.place(26);
        velocity.mouse(SWT.MouseDown, start, SWT.NONE);

        double[] millis = time(frame -> {
            List<Plot> traces = velocity.stack().plots();
            List<Plot> spectra = spectrum.plots();
            velocity.mouse(SWT.MouseMove, new Point(start.x + 10 + frame % 100, start.y), SWT.BUTTON1);
            paint(velocity.stack(), spectrum);
            assertNotSame(traces, velocity.stack().plots());
            assertNotSame(spectra, spectrum.plots());
        });
        velocity.mouse(SWT.MouseUp, start, SWT.NONE);

        Point window = velocity.stack().getShell().getSize();
        print("window of %d x %d pixels, %d periods", window.x, window.y, Preferences.periods().length);
        print(
                "drag, 18,000 samples: median %.1f ms, 95th percentile %.1f ms",
                percentile(millis, 50), percentile(millis, 95));
    }

    @Test
    void zoom() {
        double[] small = zoom(18_000);
        double[] large = zoom(1_000_000);
        print(
                "zoom, 18,000 samples: median %.1f ms, 95th percentile %.1f ms",
                percentile(small, 50), percentile(small, 95));
        print(
                "zoom, 1,000,000 samples: median %.1f ms, 95th percentile %.1f ms",
                percentile(large, 50), percentile(large, 95));
        print(
                "zoom, ratio of the mean times: %.2f",
                Arrays.stream(large).sum() / Arrays.stream(small).sum());
    }

    /** The example's east component, repeated to the length wanted. */
    private static double[] zoom(int length) {
        Series example = ExampleRecord.create().channels().getFirst().samples();
        double[] samples = IntStream.range(0, length)
                .mapToDouble(i -> example.value(i % example.size()))
                .toArray();
        Session.get().receive(new StationRecord(List.of(Samples.channel("N" + length, example.dt(), samples))));
        Plotted trace = Plotted.in(Ids.WAVEFORMS, "acceleration");
        return time(frame -> {
            trace.wheel(22, frame / NOTCHES % 2 == 0 ? 1 : -1, SWT.NONE);
            paint(trace.stack());
        });
    }

    /** Paints now, rather than at the toolkit's next tick, and waits for the display server to have done so. */
    private static void paint(PlotStack... stacks) {
        Workbench.idle();
        Arrays.stream(stacks).forEach(PlotStack::update);
        Display.getCurrent().getCursorLocation();
    }

    private static double[] time(IntConsumer frame) {
        double[] millis = new double[WARM_UP + FRAMES];
        for (int index = 0; index < millis.length; index++) {
            long start = System.nanoTime();
            frame.accept(index);
            millis[index] = (System.nanoTime() - start) / 1e6;
        }
        return Arrays.stream(millis).skip(WARM_UP).sorted().toArray();
    }

    private static double percentile(double[] sorted, int percent) {
        return sorted[Math.ceilDiv(sorted.length * percent, 100) - 1];
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
