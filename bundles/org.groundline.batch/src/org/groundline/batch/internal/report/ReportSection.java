package org.groundline.batch.internal.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.groundline.formats.internal.files.SafeText;
import org.groundline.processing.checks.Status;
import org.groundline.processing.measures.Measure;
import org.groundline.processing.measures.Measures;
import org.groundline.project.internal.model.Review;
import org.groundline.project.internal.model.Summary;
import org.groundline.project.internal.report.ChannelReport;
import org.groundline.project.internal.report.ReportRow;
import org.groundline.project.internal.report.StepWords;

/** A channel's own part of the report: its figure, its steps, and what speaks against it. */
final class ReportSection {
    private ReportSection() {}

    static String badge(Status status) {
        return "<span class=\"status " + status.key() + "\">" + status.key() + "</span>";
    }

    /** What a person made of the result, if anybody has looked. */
    static List<String> review(Review review) {
        String mark = review.mark() == Review.Mark.NONE
                ? "Note"
                : "Reviewed and " + review.mark().key();
        return review.equals(Review.NONE)
                ? List.of()
                : List.of(review.note().isEmpty() ? mark : mark + ": " + review.note());
    }

    static String html(ReportRow row, String figure, int place, boolean hidden, StepWords words) {
        ChannelReport report = row.report();
        Summary summary = row.summary();
        var html = new StringBuilder("<section id=\"c" + place + (hidden ? "\" hidden>" : "\">"));
        String origin = (row.channel().file() + "  "
                        + row.channel().start().map(Instant::toString).orElse(""))
                .strip();
        html.append("<h3>" + SafeText.markup(row.channel().label()) + " " + badge(row.status()));
        html.append(" <small>" + SafeText.markup(origin) + "</small><a href=\"#top\">Table</a></h3>\n");
        html.append(figure).append("<dl>");
        item(html, "Review", review(report.review()));
        item(html, report.hasResult() ? "Doubts" : "Cause", report.doubts());
        item(
                html,
                "Remarks",
                summary.warnings().stream()
                        .filter(warning -> !report.doubts().contains(warning))
                        .toList());
        item(html, "Direction", List.of(row.channel().orientation().words()));
        summary.estimate().ifPresent(offset -> {
            item(html, "Offset", offset.inWords());
            item(html, "Grade", List.of(summary.reasonBeyondChecks()));
        });
        item(html, "Measures", List.of(measures(summary.measures())));
        item(html, "Why", List.of(report.note()));
        html.append(report.steps().isEmpty() ? "" : "<dt>Steps</dt>");
        for (int i = 0; i < report.steps().size(); i++) {
            html.append("<dd title=\"" + SafeText.markup(report.stepsAsTyped().get(i)) + "\">"
                    + SafeText.markup(words.line(report.steps().get(i).call())) + "</dd>");
        }
        if (!row.files().isEmpty()) {
            html.append(row.files().keySet().stream()
                    .map(name -> "<a href=\"./" + link(name) + "\">"
                            + SafeText.markup(name.substring(name.indexOf('/') + 1)) + "</a>")
                    .collect(Collectors.joining(" ", "<dt>Files</dt><dd class=\"files\">", "</dd>")));
        }
        return html + "</dl></section>\n";
    }

    /** A file's name as a relative address. */
    static String link(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8)
                .replace("%2F", "/")
                .replace("+", "%20");
    }

    private static String measures(Measures measures) {
        return Measure.all().stream()
                .filter(measure -> !Double.isNaN(measures.get(measure)))
                .map(measure -> measure.inWords(measures.get(measure)))
                .collect(Collectors.joining(" · "));
    }

    private static void item(StringBuilder html, String term, List<String> lines) {
        if (lines.stream().anyMatch(line -> !line.isEmpty())) {
            html.append("<dt>" + term + "</dt>");
            lines.forEach(line -> html.append("<dd>" + SafeText.markup(line) + "</dd>"));
        }
    }
}
