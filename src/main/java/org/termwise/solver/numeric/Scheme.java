package org.termwise.solver.numeric;

/** The adaptive methods. */
public enum Scheme {
    RKF45,
    DOPRI5,
    DOP853,
    /** DOP853 with each step taken as two halves. */
    DOP853_HALVED,
    TAYLOR,
    /** Radau IIA with three stages. */
    RADAU5,
    /** Radau IIA with seven stages, which is the cheaper at the tolerances of the reference. */
    RADAU13;

    Stepper stepper(Rates rates, Tolerance tolerance) {
        return switch (this) {
            case RKF45 -> new EmbeddedStepper(new EmbeddedPair.Fehlberg(), rates, tolerance);
            case DOPRI5 -> new EmbeddedStepper(new EmbeddedPair.DormandPrince5(rates.dimension()), rates, tolerance);
            case DOP853 -> new EmbeddedStepper(new EmbeddedPair.DormandPrince8(rates.dimension()), rates, tolerance);
            case DOP853_HALVED -> new HalvingStepper(DOP853.stepper(rates, tolerance));
            case TAYLOR -> new TaylorStepper(rates, tolerance);
            case RADAU5 -> new RadauStepper(3, rates, tolerance);
            case RADAU13 -> new RadauStepper(7, rates, tolerance);
        };
    }
}
