package org.termwise.study.text;

import java.util.Locale;
import org.termwise.expr.parse.ExprParser;

/** The most that a study may ask for. Each lies well above real use, and docs/limits.md lists them all. */
public enum Limits {
    FILE_BYTES(1_000_000, "bytes in a file"),
    TABLE_FILE_BYTES(4_000_000, "bytes in all table files"),
    YAML_NESTING(20, "levels of YAML"),
    EXPANDED_CHARACTERS(2_000_000, "characters once aliases are expanded"),
    FORMULA_CHARACTERS(300_000, "characters in all expressions"),
    WRITTEN_OUT_SIZE(20_000, "symbols in an expression with its definitions written out"),
    WRITTEN_OUT_DEPTH(ExprParser.MAX_DEPTH, "chained operations in an expression with its definitions written out"),
    MODEL_SIZE(100_000, "symbols in the model with its definitions written out"),
    PARAMETER_SIZE(10_000, "symbols in the parameters and initial values of a set"),
    NAME_LENGTH(200, "characters in a name"),
    STATES(100, "states"),
    DERIVED(200, "derived quantities"),
    PARAMETERS(1_000, "parameters"),
    SETS(100, "sets"),
    ROWS(10_001, "table rows"),
    SOLVERS(50, "solvers"),
    ORDER(200, "for the order of a series"),
    DEGREE(1_000, "for the degree of a series"),
    PADE_DEGREE(50, "for a Padé degree"),
    CURVES(3_000, "curves (sets × quantities × solvers, with the reference)"),
    TABLE_VALUES(250_000, "table values (curves × rows)"),
    SWEEPS(100, "sweeps"),
    SWEEP_VALUES(1_000, "values in a sweep"),
    VARIED_RUNS(10_000, "runs with a varied input (values × solvers, with the reference)"),
    FIXED_STEPS(100_000_000, "fixed steps (time span / step, for each solver, set and varied input)"),
    SWEEP_RESULTS(100_000, "sweep results (runs × quantities shown)"),
    PUBLISHED_ITEMS(200, "published items"),
    COLUMNS(100, "columns in a printed table"),
    TABLE_LINES(11_000, "lines in a printed table"),
    LINE_LENGTH(10_000, "characters in a line of a printed table"),
    PRINTED_NUMBERS(20_000, "printed numbers"),
    PRINTED_DIGITS(60, "digits in a printed number"),
    RECOVER_JOBS(20, "recover jobs"),
    RECOVERED_PARAMETERS(50, "parameters in a recover job"),
    MISTAKES(200, "errors in one study");

    private final int most;
    private final String what;

    Limits(int most, String what) {
        this.most = most;
        this.what = what;
    }

    public int most() {
        return most;
    }

    public void check(double amount, Located where, String advice) {
        if (amount > most) {
            throw where.mistake(problem(), advice);
        }
    }

    public String problem() {
        return String.format(Locale.ROOT, "this goes past the limit of %,d %s", most, what);
    }
}
