package org.groundline.ui.records.internal.review;

import java.util.List;
import java.util.Optional;
import org.groundline.plot.internal.model.Ink;
import org.groundline.processing.Check;
import org.groundline.processing.checks.Status;
import org.groundline.processing.text.Text;
import org.groundline.project.internal.inputs.InputProblem;
import org.groundline.project.internal.model.ChannelEntry;
import org.groundline.project.internal.model.RecordEntry;
import org.groundline.project.internal.model.Review;
import org.groundline.project.internal.model.Summary;
import org.groundline.ui.internal.Refusals;
import org.groundline.ui.internal.views.Notes;
import org.groundline.ui.records.internal.forms.Phrases;

/** What the Review view says of a channel: its status, and each check that it fails with the place on the trace. */
final class CheckNotes {
    private CheckNotes() {}

    static void describe(Notes notes, RecordEntry record, int index, Optional<InputProblem> problem) {
        ChannelEntry channel = record.channels().get(index);
        notes.heading(record.label(index));
        Optional<Status> status = problem.isPresent() ? Optional.of(Status.FAILED) : channel.status();
        Review.Mark mark = channel.review().mark();
        status.ifPresent(
                known -> notes.stress("  " + (mark == Review.Mark.NONE ? known.key() : mark.key()), inkOf(known)));
        if (problem.isPresent()) {
            notes.sentence(Refusals.message(problem.get()), Ink.MAIN);
        } else {
            channel.summary()
                    .ifPresentOrElse(summary -> describe(notes, summary), () -> notes.sentence("Checking…", Ink.MUTED));
        }
    }

    private static void describe(Notes notes, Summary summary) {
        notes.sentence(Phrases.sentence(summary.error()), Ink.MAIN);
        for (Check check : summary.checks()) {
            notes.heading(Text.capitalised(check.words()))
                    .remark(place(check))
                    .sentence(sentence(check.message()), Ink.MAIN);
        }
        if (summary.status() == Status.OK) {
            notes.sentence("It passes every check.", Ink.MAIN);
        }
        List<String> said = summary.checks().stream().map(Check::message).toList();
        summary.warnings().stream()
                .filter(warning -> !said.contains(warning))
                .forEach(warning -> notes.sentence(sentence(warning), Ink.MUTED));
    }

    private static String place(Check check) {
        if (!Double.isFinite(check.from() + check.to())) {
            return "";
        }
        String from = Text.fixed(check.from(), 1);
        String to = Text.fixed(check.to(), 1);
        return (from.equals(to) ? "  at " + from : "  " + from + " to " + to) + " s";
    }

    private static String sentence(String message) {
        return Phrases.sentence(Refusals.withoutOptions(message));
    }

    private static Ink inkOf(Status status) {
        return switch (status) {
            case OK -> Ink.GREEN;
            case DOUBTFUL -> Ink.ORANGE;
            case FAILED, REJECTED -> Ink.VERMILION;
        };
    }
}
