package org.termwise.solver.caputo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.expr.GammaFunction;

class MemoryTest {
    /** The past of f = 1 is known: (t^α − τ^α)/Γ(α + 1), at a time τ into the next cell. */
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.3, 0.9, 0.999999, 1})
    void isExactOverCellsOfEverySize(double alpha) {
        Memory memory = new Memory(new Decays(new double[] {0.01, 1}, 1), new double[] {alpha}, new double[] {1}, 1);
        Random random = new Random(7);
        double[][] past = new double[1][2];
        double time = 0;
        for (int cell = 0; cell < 200; cell++) {
            double width = Math.pow(1e-12, random.nextDouble()) / 200;
            memory.recall(width, past);
            double integral = (Math.pow(time + width, alpha) - Math.pow(width, alpha)) / GammaFunction.at(alpha + 1);
            assertThat(past[0][1]).isCloseTo(1 + integral, withinPercentage(1e-12));
            memory.append(width, new double[][] {{1}});
            time += width;
        }
    }
}
