package org.groundline.ui.correction.internal.wizard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.groundline.processing.Catalogue;
import org.groundline.processing.step.BuiltInRecipe;
import org.groundline.processing.step.Step;

/** What the wizard offers: a step or a built-in recipe. */
sealed interface Method {
    String name();

    String title();

    String summary();

    /** The heading under which it is listed. */
    String group();

    /** Everything in the catalogue: the ready-made recipes, then the steps in the order in which they run. */
    static List<Method> all(Catalogue catalogue) {
        List<Method> all = new ArrayList<>();
        catalogue.recipes().forEach(recipe -> all.add(new ReadyMade(recipe)));
        catalogue.steps().stream()
                .sorted(Comparator.comparing(Step::stage).thenComparing(Step::title))
                .forEach(step -> all.add(new OneStep(step)));
        return all;
    }

    record OneStep(Step step) implements Method {
        @Override
        public String name() {
            return step.name();
        }

        @Override
        public String title() {
            return step.title();
        }

        @Override
        public String summary() {
            return step.summary();
        }

        @Override
        public String group() {
            return switch (step.stage()) {
                case PREPARATION -> "Prepare";
                case ZEROTH_ORDER -> "Remove the constant";
                case BASELINE -> "Correct the baseline";
                case FILTER -> "Filter";
            };
        }
    }

    record ReadyMade(BuiltInRecipe recipe) implements Method {
        @Override
        public String name() {
            return recipe.name();
        }

        @Override
        public String title() {
            return recipe.title();
        }

        @Override
        public String summary() {
            return recipe.summary();
        }

        @Override
        public String group() {
            return "Whole recipes";
        }
    }
}
