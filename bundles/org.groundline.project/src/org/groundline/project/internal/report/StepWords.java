package org.groundline.project.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.groundline.processing.AppliedStep;
import org.groundline.processing.Catalogue;
import org.groundline.processing.StepCall;
import org.groundline.processing.Value;
import org.groundline.processing.step.Parameter;
import org.groundline.processing.step.Step;
import org.groundline.processing.text.Text;

/**
 * Steps, their values and their findings in the words that the steps give for them. A step whose plug-in is missing
 * goes by its keys.
 */
public record StepWords(Catalogue catalogue) {
    /** Digits enough to tell the samples of a long record apart. */
    private static final int VALUE_DIGITS = 6;

    private static final int FINDING_DIGITS = 4;

    /** The endings of result keys, the longest first, and the units that they stand for. */
    private static final List<Map.Entry<String, String>> UNITS = List.of(
            Map.entry("_cm_s2", "cm/s²"),
            Map.entry("_cm_s", "cm/s"),
            Map.entry("_deg", "°"),
            Map.entry("_cm", "cm"),
            Map.entry("_hz", "Hz"),
            Map.entry("_s", "s"));

    /**
     * A parameter or a result.
     *
     * @param key as recipes and JSON have it
     * @param text its value, with the unit
     */
    public record Labelled(String key, String label, String text) {
        /** Whether it is the reason for the other results, which needs no label. */
        public boolean isSentence() {
            return key.equals("reason");
        }

        /** The label as it begins a line. */
        public String heading() {
            return capitalised(label);
        }
    }

    public String title(StepCall call) {
        return catalogue.step(call.name()).map(Step::title).orElse(call.name());
    }

    /** The titles of steps, with commas between. */
    public String titles(List<StepCall> calls) {
        return calls.stream().map(this::title).collect(Collectors.joining(", "));
    }

    public Optional<Parameter> parameter(StepCall call, String key) {
        return catalogue.step(call.name()).stream()
                .flatMap(step -> step.parameters().stream())
                .filter(parameter -> parameter.name().equals(key))
                .findFirst();
    }

    public List<Labelled> values(StepCall call) {
        List<Labelled> values = new ArrayList<>();
        call.parameters()
                .forEach((key, value) -> values.add(parameter(call, key)
                        .map(known -> new Labelled(key, known.label(), value(known, value)))
                        .orElse(new Labelled(key, key, withUnit(value, VALUE_DIGITS, "")))));
        return values;
    }

    /** What a step found, but for what is unknown or merely repeats a parameter. */
    public List<Labelled> findings(AppliedStep step) {
        Map<String, String> labels =
                catalogue.step(step.call().name()).map(Step::resultLabels).orElse(Map.of());
        List<Labelled> findings = new ArrayList<>();
        step.results().forEach((key, value) -> {
            var unit = UNITS.stream()
                    .filter(known -> key.endsWith(known.getKey()))
                    .findFirst()
                    .orElse(Map.entry("", ""));
            String name = key.substring(0, key.length() - unit.getKey().length());
            boolean unknown = value instanceof Value.Number(double number) && Double.isNaN(number);
            if (!unknown && !step.call().get(name).equals(Optional.of(value))) {
                findings.add(new Labelled(
                        key,
                        labels.getOrDefault(key, name.replace('_', ' ')),
                        withUnit(value, FINDING_DIGITS, unit.getValue())));
            }
        });
        return findings;
    }

    /** A step on one line, such as "Trim: trim start 5 s". */
    public String line(StepCall call) {
        return title(call) + (call.parameters().isEmpty() ? "" : ": " + listed(values(call)));
    }

    /** Values on one line, with semicolons between where a list among them has commas. */
    public static String listed(List<Labelled> values) {
        boolean lists = values.stream().anyMatch(value -> value.text.contains(", "));
        return values.stream()
                .map(value -> value.label + " " + value.text)
                .collect(Collectors.joining(lists ? "; " : ", "));
    }

    /** A parameter's value with its unit. */
    public static String value(Parameter parameter, Value value) {
        return value instanceof Value.Word(String word)
                ? parameter.labelOf(word)
                : withUnit(value, VALUE_DIGITS, parameter.unit());
    }

    /** A value as it would be typed, to so many significant digits. */
    public static String rounded(Value value, int digits) {
        return switch (value) {
            case Value.Number(double number) -> Text.number(number, digits);
            case Value.Numbers(List<Double> list)
            when !list.isEmpty() ->
                list.stream().map(number -> Text.number(number, digits)).collect(Collectors.joining(", "));
            default -> value.text();
        };
    }

    /** A label as it begins a line. A symbol such as t1 or σ keeps its case. */
    public static String capitalised(String label) {
        return label.matches("[a-z]{2}.*") ? Text.capitalised(label) : label;
    }

    private static String withUnit(Value value, int digits, String unit) {
        return switch (value) {
            case Value.Switch state -> state.text().equals("true") ? "yes" : "no";
            case Value.Word(String word) -> word;
            case Value.Numbers list when list.values().isEmpty() -> "none";
            case Value.Number(double number) when !Double.isFinite(number) -> "none";
            default -> rounded(value, digits) + (unit.isEmpty() || unit.equals("°") ? unit : " " + unit);
        };
    }
}
