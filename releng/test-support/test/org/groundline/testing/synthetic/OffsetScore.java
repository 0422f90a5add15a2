package org.groundline.testing.synthetic;

import java.util.List;
import java.util.function.Predicate;
import org.groundline.processing.AppliedStep;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Channel;
import org.groundline.processing.Processor;
import org.groundline.processing.Recipe;
import org.groundline.processing.Value;

/**
 * How the step {@code auto-offset} does on records whose offsets are known.
 *
 * @param trials one for each record
 */
public record OffsetScore(List<Trial> trials) {
    /** The values of the step's parameter {@code method}, the default first. */
    public static final List<String> METHODS = List.of("groundline", "wu", "wang", "monotone");

    /**
     * One record's outcome.
     *
     * @param group any label to sort it by
     * @param truth the true offset in cm
     * @param step what the step reported
     */
    public record Trial(String group, double truth, AppliedStep step) {
        /** Runs the step, after the pre-event mean. */
        public static Trial of(String group, Channel channel, double truth) {
            var result = new Processor(Catalogue.onClassPath()).run(channel, Recipe.parse("mean", "auto-offset"));
            return new Trial(group, truth, result.steps().getLast());
        }

        /** The same for a synthetic record, labelled with its setting and its drift. */
        public static Trial of(SyntheticRecord record) {
            String setting = record.subduction() ? "subduction " : "near-fault ";
            return of(setting + record.drift(), record.channel(), record.offset());
        }

        /** A method's offset. */
        public double offset(String method) {
            return step.number("offset_" + method + "_cm");
        }

        /** The grade. */
        public String grade() {
            return step.results().getOrDefault("grade", new Value.Word("")).text();
        }
    }

    /** The score of some of the trials. */
    public OffsetScore where(Predicate<Trial> test) {
        return new OffsetScore(trials.stream().filter(test).toList());
    }

    /** A method's mean absolute error in cm. */
    public double meanError(String method) {
        return trials.stream()
                .mapToDouble(trial -> Math.abs(trial.offset(method) - trial.truth))
                .average()
                .orElse(Double.NaN);
    }

    /** How many intervals hold the truth, when that may itself be wrong by so many cm. */
    public long covered(double allowance) {
        return trials.stream()
                .filter(trial -> trial.truth >= trial.step.number("offset_low_cm") - allowance
                        && trial.truth <= trial.step.number("offset_high_cm") + allowance)
                .count();
    }

    /** The intervals' mean width in cm. */
    public double meanWidth() {
        return trials.stream()
                .mapToDouble(trial -> trial.step.number("offset_high_cm") - trial.step.number("offset_low_cm"))
                .average()
                .orElse(Double.NaN);
    }
}
