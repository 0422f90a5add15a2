package org.groundline.processing.internal.offset;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundline.processing.Check;
import org.groundline.processing.offset.Grade;
import org.groundline.processing.text.Text;

/** The wording of a grade's reason: sentences, each a list of clauses. */
public final class OffsetReason {
    private static final String BETWEEN_CLAUSES = "; ";
    private static final Pattern SENTENCE_END = Pattern.compile("\\.(?: (?=\\p{Lu})|$)");

    private OffsetReason() {}

    /** One sentence of some clauses. */
    public static String sentence(List<String> clauses) {
        return Text.capitalised(String.join(BETWEEN_CLAUSES, clauses)) + ".";
    }

    /**
     * A reason as it is told beside other failed checks: it refers to them, instead of repeating their causes.
     *
     * @return empty where it repeats none
     */
    public static Optional<String> beside(Grade grade, String reason, List<Check> others) {
        Set<String> failed = others.stream().map(Check::name).collect(Collectors.toSet());
        Set<String> referred = new LinkedHashSet<>();
        var rest = new StringBuilder();
        for (String sentence : SENTENCE_END.split(reason)) {
            List<String> kept = new ArrayList<>();
            for (String clause : sentence.split(BETWEEN_CLAUSES)) {
                checkOf(clause).filter(failed::contains).ifPresentOrElse(referred::add, () -> kept.add(clause));
            }
            rest.append(kept.isEmpty() || sentence.isEmpty() ? "" : " " + sentence(kept));
        }
        return referred.isEmpty()
                ? Optional.empty()
                : Optional.of("The offset is " + grade.label() + ": see the check" + (referred.size() > 1 ? "s " : " ")
                        + String.join(", ", referred) + "." + rest);
    }

    private static Optional<String> checkOf(String clause) {
        return Stream.of(NamedFault.values())
                .filter(fault -> clause.toLowerCase(Locale.ROOT).startsWith(fault.clause()))
                .map(NamedFault::check)
                .findFirst();
    }
}
