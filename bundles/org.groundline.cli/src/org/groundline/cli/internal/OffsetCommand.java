package org.groundline.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.groundline.formats.internal.json.Json;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Channel;
import org.groundline.processing.Recipe;
import org.groundline.processing.StationRecord;
import org.groundline.processing.StepCall;
import org.groundline.processing.Value;
import org.groundline.processing.offset.OffsetAnalysis;
import org.groundline.processing.step.Step;
import org.groundline.processing.text.Text;
import org.groundline.project.internal.model.OffsetSummary;
import org.groundline.project.internal.report.ChannelReport;
import org.groundline.project.internal.report.StepWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Ends each channel's recipe with the step that finds the permanent displacement. */
@Command(name = "offset", description = "Find the permanent displacement, with a 90 %% interval and a grade.")
final class OffsetCommand extends ProcessCommand {
    @Option(
            names = "--method",
            order = 40,
            paramLabel = "M",
            description = "One of the methods of the step auto-offset, instead of its default.")
    String method = "";

    @Option(
            names = "--gnss",
            order = 41,
            split = ",",
            paramLabel = "[C=]CM",
            description =
                    "Constrain the correction to a known offset, as in E=-342,N=845. With --channel, a number will do.")
    List<String> knownOffsets = new ArrayList<>();

    private Optional<KnownOffsets> known = Optional.empty();

    @Override
    void check(Catalogue catalogue) {
        UsageException.onRefusal(() -> catalogue.check(withMethod(StepCall.of(OffsetAnalysis.STEP))));
        known = Optional.of(new KnownOffsets(knownOffsets, input.filter(), catalogue));
    }

    @Override
    boolean needsDrift() {
        return true;
    }

    @Override
    Recipe adapt(Recipe asked, StationRecord record, Channel channel, Catalogue catalogue) {
        List<StepCall> steps = new ArrayList<>(asked.steps());
        steps.removeIf(call -> !call.enabled());
        int place = steps.stream().map(StepCall::name).toList().lastIndexOf(OffsetAnalysis.STEP);
        if (place < 0) {
            boolean raw = steps.stream().allMatch(call -> catalogue.check(call).stage() == Step.Stage.PREPARATION);
            List<StepCall> usual = OffsetAnalysis.recipe().steps();
            steps.addAll(raw ? usual : List.of(usual.getLast()));
            place = steps.size() - 1;
        }
        StepCall call = withMethod(steps.get(place));
        OptionalDouble offset = known.orElseThrow().of(record, channel, new Recipe(steps, ""));
        steps.set(place, offset.isPresent() ? call.with("offset", offset.getAsDouble()) : call);
        return new Recipe(steps, asked.note());
    }

    @Override
    Details analyse(Corrected channel) {
        OptionalDouble given = known.orElseThrow()
                .of(channel.record(), channel.raw(), channel.result().recipe());
        return entry -> Json.put(entry, "gnss_cm", given.orElse(Double.NaN));
    }

    @Override
    String text(Findings findings, StepWords words) {
        var table = new Table(
                "Channel", "Direction", ">Offset (cm)", ">90 % from", ">to", "Grade", ">Residual (cm)", "Status");
        for (ChannelReport report : findings.reports()) {
            OffsetSummary offset = report.summary().estimate().orElseThrow();
            table.add(
                    report.channel().label(),
                    report.channel().orientation().words(),
                    Text.amplitude(offset.value()),
                    Text.amplitude(offset.low()),
                    Text.amplitude(offset.high()),
                    offset.grade().label(),
                    Text.amplitude(report.summary().residual()),
                    report.status().key());
        }
        return table.text() + ResultText.sections(findings, words);
    }

    private StepCall withMethod(StepCall call) {
        return method.isEmpty() ? call : call.with("method", new Value.Word(method));
    }
}
