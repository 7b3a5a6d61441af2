package org.termwise.study.read;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.termwise.expr.Decimals;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.parse.Glyphs;
import org.termwise.expr.parse.Parsed;
import org.termwise.model.Problem;
import org.termwise.study.PrintedNumber;
import org.termwise.study.Published;
import org.termwise.study.table.CellText;
import org.termwise.study.text.Budget;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Mistake;
import org.termwise.study.text.Mistakes;
import org.termwise.study.text.Place;
import org.termwise.study.yaml.Node;

/**
 * Splits printed series into their terms as written.
 *
 * @param problem the item's set; none if that has a mistake
 */
record PrintedSeries(Context context, Budget budget, Optional<Problem> problem) {
    /** The dots or the remainder that stand for the terms which a paper leaves out. */
    private static final Pattern LEFT_OUT = Pattern.compile(
            "(?:[-+±]\\s?\\h?)?(?:\\.\\h?\\.\\h?\\.|\\*\\h?\\*\\h?\\*|…|⋯|\\\\[cl]?dots|(?<![\\w])O\\(.?t.{0,30}\\)(?=[\\h.,$]*+$))(?=[\\h.,$]{0,5}$|\\s*+\\h?[-+])\\.{0,3}");

    private static final double SAME_POWER = 1e-9;

    Map<String, List<Published.Term>> read(Node node) {
        Mistakes mistakes = context.mistakes();
        Map<String, Node.Entry> entries = Nodes.entries(node, "S: 990 - 13.36*t", context.names()::state, mistakes);
        if (node instanceof Node.Mapping mapping && mapping.entries().isEmpty()) {
            throw node.mistake("this item has no series", "Write one for a state, as in S: 990 - 13.36*t.");
        }
        Map<String, List<Published.Term>> series = new LinkedHashMap<>();
        entries.forEach((state, entry) -> mistakes.check(() -> series.put(state, terms(Nodes.scalar(entry.value())))));
        return Collections.unmodifiableMap(series);
    }

    private List<Published.Term> terms(Node.Scalar typed) {
        StringBuilder kept = new StringBuilder(typed.text());
        LEFT_OUT.matcher(Glyphs.plain(typed.text()))
                .results()
                .forEach(dots -> kept.replace(dots.start(), dots.end(), " ".repeat(dots.end() - dots.start())));
        Node.Scalar text = new Node.Scalar(typed.place(), kept.toString(), typed.offsets(), typed.style());
        List<Parsed.Term> terms =
                context.expressions().parse(text, Expressions.Scope.SERIES).terms();
        budget.spend(Limits.PRINTED_NUMBERS, terms.size(), text);
        return context.mistakes().all(terms, term -> {
            Place place = text.at(term.offset());
            requirePower(term.factors(), place);
            String number = CellText.printed(term.number(), place).text();
            return new Published.Term(new PrintedNumber(number, term.impliedZeros()), term.factors());
        });
    }

    /** The factors must be c (t − start)^p. */
    private void requirePower(Expr factors, Place place) {
        Problem set = Mistake.need(problem);
        double start = Mistake.need(context.start());
        double[] values = new double[3];
        for (int i = 0; i < values.length; i++) {
            values[i] = Exprs.evaluate(factors, set::parameter, start + 1 + i / 2.0);
        }
        double power = StrictMath.log(values[2] / values[0]) / StrictMath.log(2);
        double atMiddle = values[0] * StrictMath.pow(1.5, power);
        if (!(power > -SAME_POWER && Math.abs(values[1] - atMiddle) <= SAME_POWER * Math.abs(atMiddle))) {
            String base = start == 0 ? "t" : "(t " + (start < 0 ? "+ " : "- ") + Decimals.text(Math.abs(start)) + ")";
            throw place.mistake(
                    "this term is not a number times a power of " + base,
                    "Multiply out any sum, and write each term like 0.25*" + base
                            + "^2. Its other factors must be finite and not 0.");
        }
    }
}
