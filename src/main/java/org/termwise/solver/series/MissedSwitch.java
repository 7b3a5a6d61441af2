package org.termwise.solver.series;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.termwise.expr.tape.Op;
import org.termwise.expr.tape.Tape;
import org.termwise.expr.tape.TapeEvaluator;

/** Finds where a switch changes sides along a series that was built on one of its branches. */
final class MissedSwitch {
    private static final int SAMPLES = 2048;
    private static final int LEAST_SAMPLES_IN_A_STAGE = 4;
    private static final int BISECTIONS = 60;

    /** A switch this near a restart, as a share of the stage, is met by it. */
    private static final double NEAR = 1e-9;

    private final Tape tape;
    private final TapeEvaluator evaluator;
    private final int[] switches;
    private final double[] rates;

    private MissedSwitch(Tape tape) {
        this.tape = tape;
        evaluator = tape.evaluator();
        switches = IntStream.range(0, tape.size())
                .filter(slot -> tape.instructions().get(slot).op() == Op.SELECT)
                .toArray();
        rates = new double[tape.outputs().length];
    }

    /** The first time at which a stage is on the wrong branch. */
    static OptionalDouble first(Tape tape, List<Stage> stages) {
        if (!tape.has(Op.SELECT)) {
            return OptionalDouble.empty();
        }
        MissedSwitch search = new MissedSwitch(tape);
        int samples = Math.max(LEAST_SAMPLES_IN_A_STAGE, SAMPLES / stages.size());
        return stages.stream()
                .flatMapToDouble(stage -> search.within(stage, samples).stream())
                .findFirst();
    }

    private OptionalDouble within(Stage stage, int samples) {
        double length = (stage.end() - stage.start()) * (1 - NEAR);
        for (int i = 1; i <= samples; i++) {
            double wrong = stage.start() + length * i / samples;
            if (isWrong(stage, wrong)) {
                double right = stage.start() + length * (i - 1) / samples;
                for (int halving = 0; halving < BISECTIONS; halving++) {
                    double middle = (right + wrong) / 2;
                    if (isWrong(stage, middle)) {
                        wrong = middle;
                    } else {
                        right = middle;
                    }
                }
                return OptionalDouble.of(right);
            }
        }
        return OptionalDouble.empty();
    }

    private boolean isWrong(Stage stage, double t) {
        evaluator.evaluate(t, stage.at(t), rates);
        for (int slot : switches) {
            double condition = evaluator.slot(tape.instructions().get(slot).a());
            if (stage.negativeSwitches().get(slot) ? condition > 0 : condition < 0) {
                return true;
            }
        }
        return false;
    }
}
