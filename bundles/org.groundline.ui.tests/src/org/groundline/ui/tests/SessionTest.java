package org.groundline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPerspectiveRegistry;
import org.eclipse.ui.IPluginContribution;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.groundline.processing.Channel;
import org.groundline.processing.Progress;
import org.groundline.processing.Recipe;
import org.groundline.processing.Result;
import org.groundline.processing.StationRecord;
import org.groundline.project.internal.model.Project;
import org.groundline.project.internal.model.RecordEntry;
import org.groundline.ui.internal.Ids;
import org.groundline.ui.internal.preferences.Preferences;
import org.groundline.ui.internal.session.Session;
import org.groundline.ui.internal.work.Background;
import org.groundline.ui.internal.work.LatestWork;
import org.groundline.ui.tests.support.InWorkbench;
import org.groundline.ui.tests.support.Plotted;
import org.groundline.ui.tests.support.Popups;
import org.groundline.ui.tests.support.Samples;
import org.groundline.ui.tests.support.Widgets;
import org.groundline.ui.tests.support.Workbench;
import org.junit.jupiter.api.Test;

@InWorkbench
class SessionTest {
    private final Session session = Session.get();

    @Test
    void theWorkbenchSelectionAdaptsToRecordChannelAndResult() {
        Workbench.openExample();
        Workbench.select("SYNTH N");

        Object selected = ((IStructuredSelection) Workbench.page().getSelection()).getFirstElement();

        assertEquals(3, Adapters.adapt(selected, StationRecord.class).channels().size());
        assertEquals("SYNTH N", Adapters.adapt(selected, Channel.class).label());
        assertSame(Workbench.result(), Adapters.adapt(selected, Result.class));
    }

    @Test
    void aPreviewChangesWhatIsShownButNotTheProject() {
        Workbench.openExample();
        Project before = session.project();

        session.preview(Recipe.parse("mean", "v0"));
        Workbench.idle();
        assertEquals(2, Workbench.result().steps().size());
        assertEquals(before, session.project());

        session.endPreview();
        Workbench.idle();
        assertEquals(1, Workbench.result().steps().size());
    }

    @Test
    void aThousandRecordsAllGetTheirPeaks() {
        session.add(IntStream.rangeClosed(1, 1000)
                .mapToObj(i -> RecordEntry.embedding(
                        new StationRecord(List.of(Samples.channel("S" + i, 0.01, new double[] {0, i, -i, 0})))))
                .toList());
        session.edit(
                "Clear",
                project -> project.withChannels(project.channelIds(), (id, entry) -> entry.withRecipe(Recipe.EMPTY)));
        session.select(List.of(session.project().channelIds().get(500)));
        Workbench.idle();

        assertArrayEquals(
                IntStream.rangeClosed(1, 1000).asDoubleStream().toArray(),
                session.project().records().stream()
                        .mapToDouble(record -> record.channels()
                                .getFirst()
                                .summary()
                                .orElseThrow()
                                .pga())
                        .toArray());
    }

    @Test
    void workThatWaitsIsOvertakenAndSlowWorkIsCancelled() {
        List<String> seen = new ArrayList<>();
        var work = LatestWork.quick("Test");
        work.submit(SessionTest::endless, seen::add, seen::add);
        work.submit(progress -> "overtaken", seen::add, seen::add);
        work.submit(progress -> "newest", seen::add, seen::add);
        Workbench.idle();

        assertEquals(List.of("newest"), seen);
    }

    @Test
    void aFrameThatIsUnderWayIsStillShown() {
        List<String> seen = new ArrayList<>();
        var work = LatestWork.quick("Test");
        work.submit(progress -> "first", seen::add, seen::add);
        work.submit(progress -> "second", seen::add, seen::add);
        Workbench.idle();

        assertEquals(List.of("first", "second"), seen);
    }

    @Test
    void aCancelledJobHandsNothingOver() {
        List<String> seen = new ArrayList<>();
        Background.run("Test", SessionTest::endless, seen::add).cancel();
        Workbench.idle();

        assertEquals(List.of(), seen);
    }

    @Test
    void keysAreBoundOnlyInThePerspective() throws WorkbenchException {
        IWorkbenchWindow window = Workbench.page().getWorkbenchWindow();
        IPerspectiveRegistry registry = PlatformUI.getWorkbench().getPerspectiveRegistry();
        BooleanSupplier keysBound = () ->
                window.getService(IContextService.class).getActiveContextIds().contains(Ids.CONTEXT);
        window.getShell().forceActive();
        Workbench.until("the keys are bound", keysBound);

        PlatformUI.getWorkbench().showPerspective("org.groundline.ui.tests.other", window);
        Workbench.idle();
        assertFalse(keysBound.getAsBoolean());

        Workbench.page()
                .closePerspective(registry.findPerspectiveWithId("org.groundline.ui.tests.other"), false, false);
        Workbench.idle();
        assertTrue(keysBound.getAsBoolean());
    }

    /** Eclipse moves the views of a perspective that is left into a hidden shell, and without the focus no key works. */
    @Test
    void theActiveViewTakesBackAFocusThatWasLost() {
        Workbench.openExample();
        Composite view = Widgets.of(Ids.WAVEFORMS);
        Shell shell = view.getShell();
        shell.forceActive();
        Workbench.until(
                "the window is active", () -> shell.equals(shell.getDisplay().getActiveShell()));
        var hidden = new Shell(shell);
        var left = new Combo(shell, SWT.NONE);
        left.forceFocus();
        left.setParent(hidden);

        Workbench.setRecipe("mean", "v0");
        Control focused = shell.getDisplay().getFocusControl();
        hidden.dispose();

        assertTrue(Widgets.all(view, Control.class).contains(focused), "the focus is on " + focused);
    }

    @Test
    void theStandaloneWorkbenchOffersADarkTheme() {
        Popups.next(shell -> {
            assertTrue(List.of(Widgets.field(shell, "Theme", Combo.class).getItems())
                    .contains("Dark"));
            Widgets.press(shell, "Cancel");
        });
        // The test harness brings the IDE's pages along, which the standalone workbench lacks.
        var own = new PreferenceManager();
        Stream.of(PlatformUI.getWorkbench().getPreferenceManager().getRootSubNodes())
                .filter(node -> ((IPluginContribution) node).getPluginId().equals("org.groundline.workbench"))
                .forEach(own::addToRoot);
        new PreferenceDialog(null, own).open();
    }

    @Test
    void thePreferencePageRefusesNonsenseAndChangesThePlots() {
        Workbench.openExample();
        double peak = Plotted.in(Ids.WAVEFORMS, "acceleration").peak("Corrected");

        Popups.next(shell -> {
            Widgets.type(shell, "Shortest period", "-1");
            assertFalse(Widgets.button(shell, "Apply and Close").isEnabled());
            Widgets.type(shell, "Shortest period", "0,1");
            Widgets.choose(Widgets.field(shell, "Unit of acceleration", Combo.class), "g");
            Widgets.press(shell, "Apply and Close");
        });
        PreferencesUtil.createPreferenceDialogOn(null, "org.groundline.ui.preferences", null, null)
                .open();
        Workbench.idle();

        assertEquals(0.1, Preferences.periods()[0]);
        assertEquals(peak / 980.665, Plotted.in(Ids.WAVEFORMS, "acceleration").peak("Corrected"), 1e-12);
    }

    private static String endless(Progress progress) {
        while (true) {
            progress.report(0);
            Thread.yield();
        }
    }
}
