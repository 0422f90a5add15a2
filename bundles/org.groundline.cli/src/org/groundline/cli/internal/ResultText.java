package org.groundline.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.groundline.formats.internal.files.SafeText;
import org.groundline.processing.AppliedStep;
import org.groundline.processing.gnss.Fusion;
import org.groundline.processing.measures.Measure;
import org.groundline.processing.offset.OffsetAnalysis;
import org.groundline.processing.text.Text;
import org.groundline.project.internal.model.Summary;
import org.groundline.project.internal.report.ChannelReport;
import org.groundline.project.internal.report.FusionWords;
import org.groundline.project.internal.report.StepWords;

/** Corrected channels for people. */
final class ResultText {
    private static final String INDENT = "  ";

    private ResultText() {}

    /** The peaks and the residual, which is signed and so stands beside its direction. */
    static String peaks(List<ChannelReport> channels) {
        List<String> headings = new ArrayList<>(List.of("Channel"));
        Summary.KEPT.forEach(measure -> headings.add(">" + measure.label() + " (" + measure.unit() + ")"));
        headings.addAll(List.of("Direction", "Status"));
        var table = new Table(headings);
        for (ChannelReport report : channels) {
            List<String> cells = new ArrayList<>(List.of(report.channel().label()));
            Summary.KEPT.forEach(measure ->
                    cells.add(Text.amplitude(report.summary().measures().get(measure))));
            cells.addAll(List.of(
                    report.channel().orientation().words(), report.status().key()));
            table.add(cells);
        }
        return table.text();
    }

    /** For each channel its steps, checks, warnings and files, then a command's own details. */
    static String sections(Findings findings, StepWords words) {
        var text = new StringBuilder();
        for (Findings.Entry entry : findings.channels()) {
            String direction = entry.channel().orientation().words();
            text.append(heading(entry.channel().label() + " (" + entry.channel().file() + ")"
                    + (direction.isEmpty()
                            ? ""
                            : ", positive " + (direction.endsWith("°") ? "toward " : "") + direction)));
            text.append(indented(facts(entry.report().orElseThrow(), entry.written(), words)
                    + entry.details().text()));
        }
        return text.toString();
    }

    static String heading(String title) {
        return "\n" + SafeText.line(title) + "\n";
    }

    static String indented(String lines) {
        return lines.lines()
                .map(line -> line.isEmpty() ? "\n" : INDENT + line + "\n")
                .collect(Collectors.joining());
    }

    private static String facts(ChannelReport report, List<Path> written, StepWords words) {
        var facts = new Table("", "");
        Summary summary = report.summary();
        if (!report.note().isEmpty()) {
            facts.add("why", report.note());
        }
        for (AppliedStep step : report.steps()) {
            facts.add("step", words.line(step.call()));
            List<StepWords.Labelled> found = words.findings(step);
            Optional<Fusion> fusion = Fusion.foundIn(List.of(step));
            if (fusion.isPresent()) {
                facts.add("", "  " + FusionWords.alignment(fusion.get()));
                facts.add("", "  " + FusionWords.fit(fusion.get()));
            } else if (!found.isEmpty() && !step.call().name().equals(OffsetAnalysis.STEP)) {
                facts.add("", "  found " + StepWords.listed(found));
            }
        }
        if (!report.steps().isEmpty()) {
            facts.add(
                    "as typed",
                    report.stepsAsTyped().stream()
                            .map(step -> "--step \"" + step + "\"")
                            .collect(Collectors.joining(" ")));
        }
        facts.add(
                "measures",
                Measure.all().stream()
                        .filter(measure -> !Summary.KEPT.contains(measure)
                                && !measure.key().endsWith("_time_s"))
                        .map(measure -> measure.inWords(summary.measures().get(measure)))
                        .collect(Collectors.joining(", ")));
        summary.estimate().ifPresent(offset -> offset.inWords().forEach(line -> facts.add("offset", line)));
        if (!summary.reasonBeyondChecks().isEmpty()) {
            facts.add("reason", summary.reasonBeyondChecks());
        }
        summary.checks().forEach(check -> facts.add("doubtful", check.message() + " [" + check.name() + "]"));
        summary.warnings().stream()
                .filter(warning -> !report.doubts().contains(warning))
                .forEach(warning -> facts.add("warning", warning));
        written.forEach(file -> facts.add("wrote", file.toString()));
        return facts.text();
    }
}
