package org.termwise.expr.typeset;

import java.util.List;
import java.util.Optional;

/** Mathematics as it is laid out, ready for MathML, TeX or a chart's label. {@link Formulas} builds it. */
public sealed interface Formula {

    /** A letter, set in italics, or a longer name, set upright. */
    record Symbol(String text) implements Formula {}

    /** Words, set upright with their spaces. */
    record Words(String text) implements Formula {}

    /** Digits with an optional point and no sign. */
    record Numeral(String digits) implements Formula {}

    /** An operator, a relation or punctuation. */
    record Sign(String text) implements Formula {}

    /** A thin space. */
    record Gap() implements Formula {}

    record Row(List<Formula> parts) implements Formula {}

    record Fraction(Formula numerator, Formula denominator) implements Formula {}

    /** A base with scripts; on ∑ and ∫ they are the limits. */
    record Scripts(Formula base, Optional<Formula> below, Optional<Formula> above) implements Formula {}

    record Root(Formula radicand) implements Formula {}

    /** Brackets that grow with their content. Either may be empty. */
    record Fenced(String open, Formula content, String close) implements Formula {}

    /** One bracket of a pair around something tall, once a line may break between the two. */
    record TallBracket(String text) implements Formula {}

    record Accented(Formula base, Accent accent) implements Formula {}

    record Matrix(List<List<Formula>> rows) implements Formula {}

    enum Accent {
        BAR,
        HAT,
        TILDE
    }
}
