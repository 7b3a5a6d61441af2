package org.termwise.expr.typeset;

import static org.termwise.expr.typeset.Formulas.GAP;
import static org.termwise.expr.typeset.Formulas.MINUS;
import static org.termwise.expr.typeset.Formulas.PLUS;
import static org.termwise.expr.typeset.Formulas.parentheses;
import static org.termwise.expr.typeset.Formulas.parts;
import static org.termwise.expr.typeset.Formulas.row;
import static org.termwise.expr.typeset.Formulas.symbol;

import java.util.List;
import java.util.function.Function;
import org.termwise.expr.Expr;
import org.termwise.expr.Operator;

/** Lays out an expression with the brackets that its meaning needs, and no others. */
final class Typesetter {
    private final Function<String, Formula> names;
    /** Whether this is an exponent, where a stacked fraction would be too small to read. */
    private final boolean raised;

    Typesetter(Function<String, Formula> names) {
        this(names, false);
    }

    private Typesetter(Function<String, Formula> names, boolean raised) {
        this.names = names;
        this.raised = raised;
    }

    Formula set(Expr expr) {
        if (expr instanceof Expr.Num num) {
            return Formulas.number(num.value());
        } else if (expr instanceof Expr.Name name) {
            return names.apply(name.name());
        } else if (expr instanceof Expr.Neg neg) {
            return row(MINUS, factor(neg.operand()));
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Binary binary) {
            Expr left = binary.left();
            Expr right = binary.right();
            return switch (binary.operator()) {
                case ADD -> row(set(left), PLUS, unsigned(set(right)));
                case SUBTRACT -> row(set(left), MINUS, factor(right));
                case MULTIPLY -> product(isSum(left) ? parentheses(set(left)) : set(left), factor(right));
                case DIVIDE -> quotient(left, right);
                case POWER -> Formulas.sup(base(left), new Typesetter(names, true).set(right));
            };
        }
        return symbol("t");
    }

    private Formula factor(Expr expr) {
        return isSum(expr) ? parentheses(set(expr)) : unsigned(set(expr));
    }

    private static Formula unsigned(Formula formula) {
        return parts(formula).indexOf(MINUS) == 0 ? parentheses(formula) : formula;
    }

    private Formula base(Expr expr) {
        Formula base = set(expr);
        boolean simple = expr instanceof Expr.Name
                ? !(base instanceof Formula.Scripts scripts && scripts.above().isPresent())
                : base instanceof Formula.Symbol || base instanceof Formula.Numeral || base instanceof Formula.Fenced;
        return simple ? base : parentheses(base);
    }

    private Formula quotient(Expr numerator, Expr denominator) {
        if (raised) {
            return row(base(numerator), Formulas.sign("/"), base(denominator));
        }
        Formula top = set(numerator);
        List<Formula> parts = parts(top);
        if (!isSum(numerator) && parts.indexOf(MINUS) == 0) {
            return row(MINUS, Formulas.fraction(row(parts.subList(1, parts.size())), set(denominator)));
        }
        return Formulas.fraction(top, set(denominator));
    }

    /** Factors stand side by side, with a dot before a number and a space beside a word. */
    private Formula product(Formula left, Formula right) {
        List<Formula> leftParts = parts(left);
        Formula last = leftParts.get(leftParts.size() - 1);
        Formula first = parts(right).get(0);
        boolean mixedNumber = last instanceof Formula.Numeral && first instanceof Formula.Fraction;
        if (unscripted(first) instanceof Formula.Numeral || mixedNumber || leftParts.contains(Formulas.sign("/"))) {
            return row(left, Formulas.sign("·"), right);
        }
        return isWord(last) || isWord(first) || unscripted(last) instanceof Formula.Numeral
                ? row(left, GAP, right)
                : row(left, right);
    }

    private static boolean isWord(Formula formula) {
        return unscripted(formula) instanceof Formula.Symbol symbol
                && symbol.text().length() > 1;
    }

    private static Formula unscripted(Formula formula) {
        return formula instanceof Formula.Scripts scripts ? unscripted(scripts.base()) : formula;
    }

    private static boolean isSum(Expr expr) {
        return expr instanceof Expr.Binary binary
                && (binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT);
    }

    private Formula call(Expr.Call call) {
        Formula[] arguments = call.arguments().stream().map(this::set).toArray(Formula[]::new);
        return switch (call.function()) {
            case PI -> symbol("π");
            case E -> symbol("e");
            case SQRT -> new Formula.Root(arguments[0]);
            case ABS -> new Formula.Fenced("|", arguments[0], "|");
            case GAMMA -> Formulas.apply(symbol("Γ"), arguments);
            case LOG10 -> Formulas.apply(Formulas.sub(symbol("log"), Formulas.number(10)), arguments);
            case MITTAG_LEFFLER -> Formulas.apply(Formulas.sub(symbol("E"), arguments[0]), arguments[1]);
            default -> Formulas.apply(symbol(call.function().spelling()), arguments);
        };
    }
}
