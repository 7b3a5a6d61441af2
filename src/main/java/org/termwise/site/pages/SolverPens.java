package org.termwise.site.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.termwise.chart.Pen;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;
import org.termwise.study.LabelledSolver;
import org.termwise.study.Study;

/**
 * The pen of each solver. It follows from the method alone, so a method looks the same in every study of a site;
 * further solvers of one method in a study take the next pen that is free.
 */
public final class SolverPens {
    private final Map<String, Pen> pens = new HashMap<>();

    public SolverPens(Study study) {
        Set<Pen> taken = new HashSet<>();
        List<LabelledSolver> waiting = new ArrayList<>();
        for (LabelledSolver solver : study.solvers()) {
            if (!claim(study, solver, 0, taken)) {
                waiting.add(solver);
            }
        }
        for (LabelledSolver solver : waiting) {
            int shift = 1;
            while (!claim(study, solver, shift, taken)) {
                shift++;
            }
        }
    }

    private boolean claim(Study study, LabelledSolver solver, int shift, Set<Pen> taken) {
        Pen pen = preferred(solver.spec(), shift);
        boolean free = taken.add(pen) || shift > Pen.COLOURS * Pen.DASHES;
        if (free) {
            pens.put(solver.label(), pen.ofSolver(study.solvers().indexOf(solver)));
        }
        return free;
    }

    public Pen of(String label) {
        return label.equals(Study.REFERENCE) ? Pen.REFERENCE : Objects.requireNonNull(pens.get(label), label);
    }

    /** Methods that papers set side by side differ in colour, and in dash where they give the same curve. */
    private static Pen preferred(SolverSpec spec, int shift) {
        List<Method> palette = List.of(
                Method.DTM,
                Method.LADM,
                Method.HPM,
                Method.ADM,
                Method.VIM,
                Method.RK4,
                Method.VHPM,
                Method.TAM,
                Method.TAYLOR,
                Method.EULER,
                Method.DOP853,
                Method.RADAU,
                Method.ABM,
                Method.RKF45,
                Method.DOPRI5);
        int place = palette.contains(spec.method()) ? palette.indexOf(spec.method()) : palette.size();
        boolean multistage =
                spec.method().family().isSeries() && spec.options().step().isPresent();
        int variant = (spec.options().pade().isPresent() ? 3 : 0) + (multistage ? 6 : 0);
        return Pen.of(place + variant + shift, 1 + (place + variant + shift + shift / Pen.COLOURS) % (Pen.DASHES - 1));
    }
}
