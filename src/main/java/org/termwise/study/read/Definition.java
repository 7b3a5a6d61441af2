package org.termwise.study.read;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.termwise.expr.Expr;
import org.termwise.study.text.Located;
import org.termwise.study.text.Place;

/** An expression, and where it was given. */
record Definition(Place place, Expr expr) implements Located {

    static Map<String, Expr> exprs(Map<String, Definition> definitions) {
        Map<String, Expr> exprs = new LinkedHashMap<>();
        definitions.forEach((name, definition) -> exprs.put(name, definition.expr()));
        return Collections.unmodifiableMap(exprs);
    }
}
