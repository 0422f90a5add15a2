package org.groundline.ui.records.internal.batch;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.groundline.processing.Spectra;
import org.groundline.ui.internal.session.Session;
import org.groundline.ui.records.internal.forms.Form;
import org.groundline.ui.records.internal.forms.FormPage;
import org.groundline.ui.records.internal.forms.OscillatorFields;
import org.groundline.ui.records.internal.forms.OutputFields;

/** Asks what a batch does with each channel, and where its results go. */
final class SettingsPage extends FormPage<SettingsPage.Fields> {
    private static final double USUAL_DAMPING = 0.05;

    record Fields(
            RecipeFields recipe,
            OutputFields output,
            OscillatorFields oscillators,
            Button offset,
            Button summaryOnly,
            Button fresh) {}

    private final Session session;

    SettingsPage(Session session) {
        super("What is to be done?", "The folder gets the corrected records, a summary, a report and a project.");
        this.session = session;
    }

    @Override
    protected Fields create(Composite body, Runnable changed) {
        var form = new Form(body, changed);
        return new Fields(
                new RecipeFields(form, session),
                new OutputFields(form, "batch"),
                new OscillatorFields(form, Spectra.defaultPeriods(), USUAL_DAMPING),
                form.button("", SWT.CHECK, "&Give every channel an offset and a grade, whatever the recipe"),
                form.button("", SWT.CHECK, "&Summary only: write no records, spectra, recipes or figures"),
                form.button("", SWT.CHECK, "Do &again what an earlier run into this folder has done"));
    }

    @Override
    protected void check(Fields made) {
        made.recipe().describe();
        made.output().enableFormat(!made.summaryOnly().getSelection());
        made.recipe().choice();
        made.oscillators().check();
        made.output().folder();
    }
}
