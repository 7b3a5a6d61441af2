package org.termwise.study.read;

import java.util.List;

/** The keys that each part of a study takes. A test holds the JSON Schema and the reference to these. */
enum Section {
    STUDY(
            "a study",
            "format title source summary notes model parameters initial sets time accuracy solvers sweeps published"
                    + " recover"),
    SOURCE("source", "authors title journal year doi url"),
    MODEL("model", "equations derived caputo exact infected new-infections labels notes"),
    TIME("time", "start end step points"),
    SOLVER("a solver", "method order degree forcing-in pade step tolerance notes"),
    SWEEP("a sweep", "vary values show at set notes"),
    RANGE("a range of values", "from to count"),
    PUBLISHED("a published item", "of columns rows file at solver series unchecked set tolerance notes"),
    RECOVER("a recover job", "parameters from solver set notes");

    private final String title;
    private final String keys;

    Section(String title, String keys) {
        this.title = title;
        this.keys = keys;
    }

    String title() {
        return title;
    }

    List<String> keys() {
        return List.of(keys.split(" "));
    }
}
