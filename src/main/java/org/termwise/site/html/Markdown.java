package org.termwise.site.html;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;
import org.termwise.expr.typeset.Escapes;
import org.termwise.expr.typeset.MathMl;
import org.termwise.expr.typeset.TexReader;

/** Renders the Markdown of one page. Raw HTML stays text, links cannot run script, and nothing loads from elsewhere. */
final class Markdown {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), FootnotesExtension.create(), HeadingAnchorExtension.create());
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .customInlineContentParserFactory(new DollarMaths())
            .build();

    private int texts;
    private boolean needsKatex;

    /** Whether some formula so far was beyond {@link TexReader}, and is left to KaTeX in the browser. */
    boolean needsKatex() {
        return needsKatex;
    }

    /** The HTML of a text whose headings stand below a heading of the given level. */
    String render(String source, int level) {
        Node document = PARSER.parse(source);
        document.accept(new Fitting(level));
        String prefix = "text" + ++texts + "-";
        String html = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .sanitizeUrls(true)
                .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    // Several texts share a page, each with its own footnote 1.
                    attributes.computeIfPresent("id", (name, id) -> prefix + id);
                    attributes.computeIfPresent(
                            "href", (name, href) -> href.startsWith("#") ? "#" + prefix + href.substring(1) : href);
                    if (tag.equals("table") || tag.equals("pre")) {
                        attributes.put("tabindex", "0");
                    }
                })
                .nodeRendererFactory(context -> new TexRenderer(context.getWriter()))
                .build()
                .render(document);
        return Html.withPunctuationHeld(html);
    }

    /** Lowers headings to their place in the page, and turns each image into a link to it. */
    private static final class Fitting extends AbstractVisitor {
        private final int level;
        private int firstLevel;

        Fitting(int level) {
            this.level = level;
        }

        @Override
        public void visit(Heading heading) {
            firstLevel = firstLevel == 0 ? heading.getLevel() : firstLevel;
            heading.setLevel(Math.min(6, level + 1 + Math.max(0, heading.getLevel() - firstLevel)));
            visitChildren(heading);
        }

        @Override
        public void visit(Image image) {
            visitChildren(image);
            Link link = new Link(image.getDestination(), image.getTitle());
            if (image.getFirstChild() == null) {
                link.appendChild(new Text("image"));
            }
            while (image.getFirstChild() != null) {
                link.appendChild(image.getFirstChild());
            }
            image.insertBefore(link);
            image.unlink();
        }
    }

    private final class TexRenderer implements NodeRenderer {
        private final HtmlWriter html;

        TexRenderer(HtmlWriter html) {
            this.html = html;
        }

        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(DollarMaths.Tex.class);
        }

        @Override
        public void render(Node node) {
            DollarMaths.Tex tex = (DollarMaths.Tex) node;
            Optional<String> set = TexReader.read(tex.source).map(tex.displayed ? MathMl::display : MathMl::breakable);
            needsKatex |= set.isEmpty();
            String maths = set.orElseGet(() -> "<span class=\"tex\">" + Escapes.markup(tex.source) + "</span>");
            html.raw(tex.displayed ? "<span class=\"display\">" + maths + "</span>" : maths);
        }
    }
}
