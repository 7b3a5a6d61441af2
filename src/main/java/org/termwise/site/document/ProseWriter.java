package org.termwise.site.document;

import org.termwise.expr.typeset.Digits;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.PlainText;

/** Writes prose in one output language. */
public interface ProseWriter {
    /** Unicode without markup, with numbers as a spreadsheet reads them. */
    ProseWriter PLAIN = new ProseWriter() {
        @Override
        public String text(String text) {
            return text;
        }

        @Override
        public String maths(Formula formula) {
            return PlainText.of(formula);
        }

        @Override
        public String figures(Digits digits) {
            return digits.ascii();
        }
    };

    String text(String text);

    String maths(Formula formula);

    String figures(Digits digits);

    default String strong(String written) {
        return written;
    }

    default String code(String written) {
        return written;
    }

    default String link(String written, Prose.Link link) {
        return written;
    }

    default String write(Prose prose) {
        StringBuilder out = new StringBuilder();
        for (Prose.Part part : prose.parts()) {
            if (part instanceof Prose.Text text) {
                out.append(text(text.text()));
            } else if (part instanceof Prose.Maths maths) {
                out.append(maths(maths.formula()));
            } else if (part instanceof Prose.Figures figures) {
                out.append(figures(figures.digits()));
            } else if (part instanceof Prose.Strong strong) {
                out.append(strong(write(strong.content())));
            } else if (part instanceof Prose.Code code) {
                out.append(code(text(code.text())));
            } else if (part instanceof Prose.Link link) {
                out.append(link(write(link.content()), link));
            }
        }
        return out.toString();
    }
}
