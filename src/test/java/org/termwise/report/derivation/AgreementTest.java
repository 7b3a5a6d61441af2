package org.termwise.report.derivation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.termwise.model.Problem;
import org.termwise.model.Problems;
import org.termwise.solver.Solution;
import org.termwise.solver.registry.SolverSpec;

class AgreementTest {
    private static final double FAR = 0.7;

    @Test
    void solversSaidToAgreeDo() {
        Problem linear = Problems.of("x: 1 - y", "y: x - y/3").initial(1, 2).build();
        Problem unforced = Problems.of("x: -x*y", "y: x*y - y").initial(1, 2).build();
        int claims = 0;
        for (Problem problem :
                Stream.concat(Stream.of(linear, unforced), Examples.models()).toList()) {
            Derivations derivations = new Derivations(problem);
            for (int order : new int[] {1, 3}) {
                Map<SolverSpec, Solution> solved = new LinkedHashMap<>();
                Examples.SPECS.forEach(spec -> {
                    SolverSpec cut = new SolverSpec(
                            spec.method(), spec.options().withOrder(order).withDegree(8));
                    solved.put(cut, cut.solve(problem, problem.start() + FAR));
                });
                solved.values().removeIf(solution -> solution.failure().isPresent());
                for (SolverSpec one : solved.keySet()) {
                    for (SolverSpec other : solved.keySet()) {
                        if (!one.equals(other)
                                && derivations.agreement(one, other, problem).isPresent()) {
                            claims++;
                            double t = problem.start() + FAR;
                            assertThat(solved.get(one).at(t))
                                    .as("%s and %s", one, other)
                                    .containsExactly(solved.get(other).at(t), within(1e-10));
                        }
                    }
                }
            }
        }
        assertThat(claims).isGreaterThan(500);
    }
}
