package org.termwise.expr;

import java.util.Set;
import org.termwise.expr.parse.ExprParser;
import org.termwise.expr.parse.Parsed;

/** Trees from text, for tests. The first mistake in the text is thrown, an unknown name included. */
public final class Trees {
    private Trees() {}

    public static Expr parse(String text, Set<String> declared) {
        return parse(text, declared, declared);
    }

    public static Expr parse(String text, Set<String> declared, Set<String> varying) {
        Parsed parsed = ExprParser.read(text, declared, varying);
        if (!parsed.unknown().isEmpty()) {
            throw parsed.unknown().get(0);
        }
        return parsed.expr();
    }
}
