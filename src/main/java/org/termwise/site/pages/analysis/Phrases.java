package org.termwise.site.pages.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.termwise.analysis.Analysis;
import org.termwise.analysis.Answer;
import org.termwise.analysis.Reason;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.site.document.Block;
import org.termwise.site.document.Prose;

/** What the sections of the analysis share, above all saying once what holds for several sets. */
final class Phrases {
    static final Formula R0 = Formulas.name("R_0");

    private static final int MOST_NAMED = 6;

    private Phrases() {}

    /** The sets that share each finding, in order of first appearance. */
    static <T> Map<T, List<String>> grouped(Analysis analysis, Function<String, Optional<T>> finding) {
        Map<T, List<String>> groups = new LinkedHashMap<>();
        for (String set : analysis.sets().keySet()) {
            finding.apply(set)
                    .ifPresent(found -> groups.computeIfAbsent(found, unused -> new ArrayList<>())
                            .add(set));
        }
        return groups;
    }

    /** One paragraph for each distinct sentence, which names its sets unless it holds for all. */
    static List<Block> bySet(Analysis analysis, Function<String, Optional<Prose>> sentence) {
        List<Block> blocks = new ArrayList<>();
        grouped(analysis, sentence)
                .forEach((text, sets) -> blocks.add(
                        sets.size() == analysis.sets().size()
                                ? Block.paragraph("{}", text)
                                : Block.paragraph("{} {}", Prose.strong(Prose.of("In {}.", sets(sets))), text)));
        return blocks;
    }

    /** "set base", "sets base and Lockdown". */
    static Prose sets(List<String> sets) {
        List<Prose> names =
                new ArrayList<>(sets.stream().limit(MOST_NAMED).map(Prose::text).toList());
        if (sets.size() > MOST_NAMED) {
            names.add(Prose.of("{} more", sets.size() - MOST_NAMED));
        }
        return Prose.of(sets.size() == 1 ? "set {}" : "sets {}", Prose.list(names));
    }

    /** ", set base" for a caption; nothing if these are all the sets. */
    static Prose inSets(Analysis analysis, List<String> sets) {
        return sets.size() == analysis.sets().size() ? Prose.EMPTY : Prose.of(", {}", sets(sets));
    }

    static Optional<Prose> reason(Answer<?> answer) {
        return answer instanceof Answer.Missing<?> missing ? Optional.of(reason(missing.reason())) : Optional.empty();
    }

    static Prose reason(Reason reason) {
        return Prose.of(reason.text(), reason.formulas().toArray());
    }

    static Prose names(List<String> names) {
        return Prose.list(names.stream().map(Prose::name).toList());
    }

    static Formula equals(Formula left, double value) {
        return Formulas.row(left, Formulas.EQUALS, Formulas.number(value, 6));
    }
}
