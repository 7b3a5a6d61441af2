package org.termwise.site.document;

import java.util.ArrayList;
import java.util.List;
import org.termwise.audit.Counts;
import org.termwise.report.Json;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/**
 * What the index says of a study. It is kept between builds, so that an unchanged study need not be solved again.
 *
 * @param name its folder in the site
 * @param source its paper in a line, or empty
 * @param facts its model and solvers in a line
 * @param finding the paper check in a sentence or two, or empty
 * @param mathematics whether its Markdown holds TeX that needs KaTeX in the site's assets
 */
public record StudyCard(
        String name, String title, String source, String facts, String finding, Counts counts, boolean mathematics) {
    /** One line of JSON: an array of the fields in order. */
    public String toJson() {
        return Json.write(List.of(
                        name,
                        title,
                        source,
                        facts,
                        finding,
                        counts.matches(),
                        counts.close(),
                        counts.differs(),
                        counts.undecided(),
                        counts.explained(),
                        mathematics))
                .strip();
    }

    /** Throws IllegalArgumentException for text that {@link #toJson} did not write. */
    public static StudyCard fromJson(String json) {
        List<String> fields = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(ObjectReadContext.empty(), json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    fields.add(parser.getString());
                }
            }
        } catch (JacksonException broken) {
            throw new IllegalArgumentException("Not a study's card: " + json, broken);
        }
        if (fields.size() != 11) {
            throw new IllegalArgumentException("Not a study's card: " + json);
        }
        int[] n = fields.subList(5, 10).stream().mapToInt(Integer::parseInt).toArray();
        return new StudyCard(
                fields.get(0),
                fields.get(1),
                fields.get(2),
                fields.get(3),
                fields.get(4),
                new Counts(n[0], n[1], n[2], n[3], n[4]),
                Boolean.parseBoolean(fields.get(10)));
    }
}
