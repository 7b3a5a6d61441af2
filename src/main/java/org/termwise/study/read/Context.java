package org.termwise.study.read;

import java.util.Optional;
import org.termwise.expr.Decimals;
import org.termwise.model.Input;
import org.termwise.study.text.Located;
import org.termwise.study.text.Mistakes;
import org.termwise.study.yaml.Node;

/**
 * What the readers of a study's sections share.
 *
 * @param start the time of the initial values; none if it could not be read
 */
record Context(Mistakes mistakes, Names names, Expressions expressions, Optional<Double> start) {

    Input input(Node node) {
        return names.input(node, start);
    }

    /** A time at which a solution exists. */
    double time(Node node) {
        return notBeforeStart(expressions.number(node), node);
    }

    double notBeforeStart(double time, Located where) {
        if (start.isPresent() && time < start.get()) {
            throw where.mistake(
                    "the time " + Decimals.text(time) + " lies before the start, " + Decimals.text(start.get()),
                    "Solutions run forward from time.start, where the initial values hold.");
        }
        return time;
    }
}
