package org.termwise.expr.tape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.Trees;

class TapeTest {
    private static final List<String> STATES = List.of("x", "y");

    @Property(seed = "2", tries = 400)
    void theTapeGivesWhatAWalkOfTheTreeGives(@ForAll long seed) {
        Random random = new Random(seed);
        Expr expr = Trees.parse(expression(random, 4), Set.of("x", "y", "k"));
        Map<String, Double> values = Map.of("x", 0.5 + random.nextDouble(), "y", 0.5 + random.nextDouble(), "k", 1.75);
        double walked = Exprs.evaluate(expr, values::get, 0.3);
        double taped = Tape.of(List.of(expr), STATES, Map.of(), Map.of("k", 1.75))
                .evaluator()
                .evaluate(0.3, new double[] {values.get("x"), values.get("y")})[0];
        assertThat(taped).isCloseTo(walked, within(1e-11 * (1 + Math.abs(walked))));
    }

    /** Finite everywhere, so that any difference is a fault. */
    private static String expression(Random random, int depth) {
        List<String> forms = depth == 0
                ? List.of("x", "y", "k", "t", "2", "0", "1")
                : List.of(
                        "# + #",
                        "# - #",
                        "# * #",
                        "# / (1 + #^2)",
                        "-#",
                        "#^3",
                        "(1 + abs(#))^-1.5",
                        "exp(sin(#))",
                        "log(2 + cos(#))",
                        "sqrt(1 + #^2)",
                        "atan(#)",
                        "tanh(#)",
                        "min(#, #)",
                        "max(#, #)",
                        "k^tanh(#)",
                        "step(# - 0.123)");
        return Pattern.compile("#")
                .matcher(forms.get(random.nextInt(forms.size())))
                .replaceAll(hole -> "(" + expression(random, depth - 1) + ")");
    }

    @Test
    void aRepeatedPartIsComputedOnce() {
        Expr product = Trees.parse("x*y", Set.of("x", "y"));
        Tape once = Tape.of(List.of(product), STATES, Map.of(), Map.of());
        assertThat(Tape.of(List.of(product, product), STATES, Map.of(), Map.of())
                        .size())
                .isEqualTo(once.size());
    }
}
