package org.termwise.report.derivation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.termwise.model.Problem;
import org.termwise.model.Problems;
import org.termwise.solver.Options;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;

/** The methods and the models that derivations are tried on. */
final class Examples {
    static final List<SolverSpec> SPECS = Stream.concat(
                    Arrays.stream(Method.values())
                            .filter(method -> method.family().isSeries())
                            .map(method -> new SolverSpec(method, Options.DEFAULTS)),
                    Stream.of(Method.ADM, Method.LADM)
                            .map(method -> new SolverSpec(method, Options.DEFAULTS.withLateForcing(true))))
            .toList();

    private Examples() {}

    static Problems epidemic() {
        return Problems.of("S: Lambda*(1 - p*I) - beta*S*I - mu*S + eta", "I: beta*S*I + Lambda*p*I - (gamma + mu)*I")
                .parameters(
                        "Lambda: 0.5",
                        "p: 0.05",
                        "beta: 0.4",
                        "mu: 0.1",
                        "gamma: 0.3",
                        "eta: 0.02",
                        "alpha: 0.8",
                        "q: 0.95")
                .initial(3, 0.2);
    }

    static Problems standardIncidence() {
        return Problems.of("S: Lambda - lambda*S", "I: lambda*S - g*I/(1 + k*I)", "R: g*I/(1 + k*I) - R/7")
                .derived("N: S + I + R", "lambda: beta*I/N")
                .parameters("Lambda: 0.2", "beta: 0.9", "g: 0.3", "k: 0.5")
                .initial(2, 0.5, 0.25);
    }

    static Stream<Problem> models() {
        return Stream.of(
                        epidemic(),
                        epidemic().caputo("alpha"),
                        epidemic().caputo("2/3"),
                        epidemic().caputo("alpha", "q"),
                        epidemic().start(-2),
                        standardIncidence(),
                        Problems.of("x: t + x*(1 - y)", "y: y*(x*t^2 - 3)")
                                .initial(1, 0.5)
                                .caputo("0.9", "1"),
                        Problems.of("x: t^2 + x*y*t", "y: x*x*y - 1")
                                .initial(1.3, 0.5)
                                .start(2),
                        Problems.of("x: cos(t) - x*exp(-y)", "y: sqrt(x) + sin(t)*y^1.5")
                                .initial(1.3, 0.5)
                                .start(1),
                        Problems.of("y: (a + y)^n - y/y + abs(y - 2)")
                                .parameters("a: 0.3", "n: 2")
                                .initial(0.4),
                        Problems.of("y: (a + y)^n")
                                .parameters("a: 0.3", "n: 2.5")
                                .initial(0.4),
                        Problems.of("s: A - s*n*c_1", "n: k*s - s_1*n")
                                .parameters("A: 1", "c_1: 2", "k: 3", "s_1: 0.7")
                                .initial(1.1, 0.6))
                .map(Problems::build);
    }

    static Problem randomModel(Random random) {
        List<String> shapes = List.of(
                "a",
                "X",
                "X*Y",
                "(a + b)*X",
                "a*X*Y*X",
                "(1 - b*X)*(a + Y)",
                "(X - a)^2/b",
                "t*X",
                "X*Y/N",
                "X/(a + Y)",
                "exp(-b*X)");
        int reach = shapes.size() - (random.nextBoolean() ? 0 : 4);
        String[] equations = Stream.of("u", "v")
                .map(state -> state + ": "
                        + IntStream.range(0, 3)
                                .mapToObj(i ->
                                        (random.nextBoolean() ? " + 0." : " - 0.") + (11 + random.nextInt(88)) + "*"
                                                + shapes.get(i == 0 ? 2 : random.nextInt(reach))
                                                        .replace("X", random.nextBoolean() ? "u" : "v")
                                                        .replace("Y", random.nextBoolean() ? "u" : "v"))
                                .collect(Collectors.joining("", "0.13*" + state, "")))
                .toArray(String[]::new);
        return Problems.of(equations)
                .derived("N: u + b*v")
                .parameters("a: 0.37", "b: 0.81", "alpha: 0.75")
                .caputo(random.nextBoolean() ? "1" : "alpha")
                .start(random.nextInt(2))
                .initial(0.5 + random.nextDouble(), 0.5 + random.nextDouble())
                .build();
    }
}
