package org.termwise.solver.registry;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.termwise.solver.Options;
import org.termwise.solver.Solver;
import org.termwise.solver.caputo.AdamsBashforthMoulton;
import org.termwise.solver.numeric.AdaptiveSolver;
import org.termwise.solver.numeric.FixedStepSolver;
import org.termwise.solver.numeric.Scheme;
import org.termwise.solver.numeric.TaylorSolver;
import org.termwise.solver.series.SeriesSolver;

/** The registry: one line for each method. */
public enum Method {
    ADM("Adomian decomposition", Family.DECOMPOSITION),
    LADM("Laplace-Adomian decomposition", Family.DECOMPOSITION),
    HPM("Homotopy perturbation", Family.ITERATED_SERIES),
    VHPM("Variational homotopy perturbation", Family.ITERATED_SERIES),
    DTM("Differential transform", Family.TRANSFORM),
    VIM("Variational iteration", Family.ITERATED_SERIES),
    TAM("Temimi-Ansari iteration", Family.ITERATED_SERIES),

    EULER("Euler’s method", Family.FIXED_STEP),
    RK4("Classical Runge-Kutta", Family.FIXED_STEP),
    RKF45("Runge-Kutta-Fehlberg 4(5)", Family.ADAPTIVE),
    DOPRI5("Dormand-Prince 5(4)", Family.ADAPTIVE),
    DOP853("Dormand-Prince 8(5,3)", Family.ADAPTIVE),
    TAYLOR("Adaptive Taylor series", Family.ADAPTIVE),
    RADAU("Radau IIA", Family.ADAPTIVE),

    ABM("Fractional Adams-Bashforth-Moulton", Family.FIXED_STEP);

    private final String title;
    private final Family family;

    Method(String title, Family family) {
        this.title = title;
        this.family = family;
    }

    /** The method that a study names, in any letter case. */
    public static Optional<Method> named(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(method -> method.keys().contains(key))
                .findFirst();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The key, then its other spellings. */
    public List<String> keys() {
        return this == DOPRI5 ? List.of(key(), "ode45") : List.of(key());
    }

    public String title() {
        return title;
    }

    public Family family() {
        return family;
    }

    Solver solver(Options options) {
        return switch (this) {
            // Series methods.
            case ADM, LADM -> SeriesSolver.decomposition(options);
            case HPM, VHPM -> SeriesSolver.homotopy(options);
            case DTM -> SeriesSolver.transform(options);
            case VIM -> SeriesSolver.variationalIteration(options);
            case TAM -> SeriesSolver.temimiAnsari(options);

            // Ordinary differential equations, step by step.
            case EULER -> FixedStepSolver.euler(options);
            case RK4 -> FixedStepSolver.classical(options);
            case RKF45 -> AdaptiveSolver.of(Scheme.RKF45, options);
            case DOPRI5 -> AdaptiveSolver.of(Scheme.DOPRI5, options);
            case DOP853 -> AdaptiveSolver.of(Scheme.DOP853, options);
            case TAYLOR -> new TaylorSolver(options);
            case RADAU -> AdaptiveSolver.of(Scheme.RADAU5, options);

            // Any Caputo orders.
            case ABM -> new AdamsBashforthMoulton(options);
        };
    }
}
