package org.termwise.site.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.termwise.expr.typeset.Extent;

/** Cuts a page that would stall a phone into parts, and remembers where each anchor went. */
public final class Pagination {
    /** Roughly the bytes of HTML that a part may hold. */
    private static final int BUDGET = 900_000;

    private final Map<String, String> moved = new HashMap<>();

    /** The page itself, or its parts: the first keeps its address, the second of {@code a.html} is {@code a.2.html}. */
    public List<Page> split(Page page) {
        List<Block> switchers = page.blocks().stream()
                .takeWhile(Block.Switcher.class::isInstance)
                .toList();
        List<List<Block>> parts =
                parts(page.blocks().subList(switchers.size(), page.blocks().size()));
        if (parts.size() == 1) {
            return List.of(page);
        }
        List<Page> pages = new ArrayList<>();
        for (List<Block> part : parts) {
            int current = pages.size();
            Block links = new Block.Switcher(
                    "Part",
                    IntStream.range(0, parts.size())
                            .mapToObj(i -> new Block.Choice(String.valueOf(i + 1), file(page, i), i == current))
                            .toList());
            String file = file(page, current);
            part.stream()
                    .flatMap(Pagination::anchors)
                    .forEach(anchor -> moved.putIfAbsent(page.file() + "#" + anchor, file + "#" + anchor));
            pages.add(new Page(
                    page.tab(),
                    file,
                    Stream.of(switchers, List.of(links), part, List.of(links))
                            .flatMap(List::stream)
                            .toList()));
        }
        return pages;
    }

    /** Where a link made before the pages were cut has to go now. */
    public String address(String original) {
        return moved.getOrDefault(original, original);
    }

    private static String file(Page page, int part) {
        return part == 0 ? page.file() : page.file().replace(".html", "." + (part + 1) + ".html");
    }

    private static List<List<Block>> parts(List<Block> blocks) {
        List<List<Block>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        double filled = 0;
        for (Block piece : blocks.stream().flatMap(Pagination::pieces).toList()) {
            double weight = weight(piece);
            if (filled > BUDGET / 10.0 && filled + weight > BUDGET) {
                parts.add(new ArrayList<>());
                filled = 0;
            }
            parts.get(parts.size() - 1).add(piece);
            filled += weight;
        }
        return parts;
    }

    /** A section or fold that is too heavy goes on under the same heading. */
    private static Stream<Block> pieces(Block block) {
        if (block instanceof Block.Section section && weight(block) > BUDGET) {
            return parts(section.blocks()).stream()
                    .map(part -> new Block.Section(section.anchor(), section.title(), part));
        } else if (block instanceof Block.Fold fold && weight(block) > BUDGET) {
            return parts(fold.blocks()).stream().map(part -> new Block.Fold(fold.summary(), part));
        }
        return Stream.of(block);
    }

    private static double weight(Block block) {
        if (block instanceof Block.Figure figure) {
            return 2000
                    + figure.drawing().elements().length()
                    + figure.drawing().readout().length();
        } else if (block instanceof Table table) {
            return 90.0 * table.shownRows().size() * table.columns().size();
        } else if (block instanceof Block.Equations equations) {
            return 16
                    * equations.lines().stream()
                            .mapToDouble(line -> 20 + Extent.width(line.right()))
                            .sum();
        } else if (block instanceof Block.Bullets bullets) {
            return 200.0 * bullets.items().size();
        }
        return 200 + children(block).stream().mapToDouble(Pagination::weight).sum();
    }

    private static Stream<String> anchors(Block block) {
        Stream<String> own = block instanceof Block.Anchored anchored ? Stream.of(anchored.anchor()) : Stream.empty();
        return Stream.concat(own, children(block).stream().flatMap(Pagination::anchors));
    }

    private static List<Block> children(Block block) {
        if (block instanceof Block.Section section) {
            return section.blocks();
        } else if (block instanceof Block.Fold fold) {
            return fold.blocks();
        }
        return block instanceof Block.Pair pair ? pair.figures() : List.of();
    }
}
