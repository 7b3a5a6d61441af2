package org.termwise.site.pages.common;

import java.util.ArrayList;
import java.util.List;
import org.termwise.chart.LineChart;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.model.Input;
import org.termwise.report.CurveGrid;
import org.termwise.site.document.Prose;
import org.termwise.solver.Options;
import org.termwise.solver.registry.Family;
import org.termwise.solver.registry.SolverSpec;
import org.termwise.study.Study;

/** Names and phrases that several pages share. */
public final class Wording {
    private Wording() {}

    /** "1 state", "3 states". */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** The title of a time axis. */
    public static Formula time(Study study) {
        return axis(study, "t");
    }

    /** A chart over the study's time, which is on a log axis where the table's rows lie decades apart. */
    public static LineChart overTime(Study study, Formula axis) {
        return LineChart.over(time(study), axis).logarithmicTime(CurveGrid.isLogarithmic(study.rows()));
    }

    /** A name with its label, for an axis or a legend: "Susceptible, S". A label too long for either is left out. */
    public static Formula axis(Study study, String name) {
        return study.label(name)
                .filter(label -> label.length() <= 32)
                .map(label -> Formulas.row(Formulas.words(label + ", "), Formulas.name(name)))
                .orElse(Formulas.name(name));
    }

    /** A name with its label, for a heading. */
    public static Prose heading(Study study, String name) {
        return study.label(name)
                .map(label -> Prose.of("{}, {}", label, Prose.name(name)))
                .orElse(Prose.of(
                        study.model().equations().containsKey(name) ? "State {}" : "Derived quantity {}",
                        Prose.name(name)));
    }

    public static Formula input(Study study, Input input) {
        return Formulas.input(input.name(), input.initial(), study.start());
    }

    /** "t = 0.5". */
    public static Formula at(double time) {
        return Formulas.row(Formulas.symbol("t"), Formulas.EQUALS, Formulas.number(time, 10));
    }

    /** ", set Lockdown" for a caption; nothing where the study has one set. */
    public static String inSet(Study study, String set) {
        return study.sets().size() == 1 ? "" : ", set " + set;
    }

    /** A method with its options: "Differential transform, order 4". */
    public static Prose method(SolverSpec spec) {
        Options options = spec.options();
        Family family = spec.method().family();
        List<Prose> parts = new ArrayList<>(List.of(Prose.text(spec.method().title())));
        if (family.isSeries()) {
            parts.add(Prose.of("order {}", options.order()));
        }
        if (options.lateForcing()) {
            parts.add(Prose.text("forcing in component 1"));
        }
        if (options.degree() != Options.DEFAULTS.degree()) {
            parts.add(Prose.of("degree {}", options.degree()));
        }
        options.pade().ifPresent(pade -> parts.add(Prose.of("Padé [{}/{}]", pade.numerator(), pade.denominator())));
        options.step()
                .ifPresent(step -> parts.add(Prose.of(family.isSeries() ? "restarted every {}" : "step {}", step)));
        if (family == Family.ADAPTIVE) {
            parts.add(Prose.of("tolerance {}", options.tolerance()));
        }
        return Prose.join(", ", parts);
    }
}
