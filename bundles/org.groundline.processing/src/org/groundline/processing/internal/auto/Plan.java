package org.groundline.processing.internal.auto;

import java.util.ArrayList;
import java.util.List;
import org.groundline.processing.Recipe;
import org.groundline.processing.StepCall;
import org.groundline.processing.text.Text;

/**
 * Steps, and why they were chosen.
 *
 * @param why a sentence that begins in lower case and lacks its full stop
 * @param steps the steps
 */
record Plan(String why, List<StepCall> steps) {
    Plan(String why, StepCall... steps) {
        this(why, List.of(steps));
    }

    /** This plan and then another, in one sentence. */
    Plan then(Plan next) {
        List<StepCall> all = new ArrayList<>(steps);
        all.addAll(next.steps);
        return new Plan(why.isEmpty() || next.why.isEmpty() ? why + next.why : why + "; " + next.why, all);
    }

    Recipe recipe() {
        return new Recipe(steps, Text.capitalised(why) + ".");
    }
}
