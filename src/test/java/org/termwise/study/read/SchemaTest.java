package org.termwise.study.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.Option;
import org.termwise.study.text.Limits;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Keeps the JSON Schema and the reference in step with the reader. */
class SchemaTest {
    private static final JsonNode SCHEMA =
            JsonMapper.shared().readTree(SchemaTest.class.getResourceAsStream("/org/termwise/study.schema.json"));

    private static JsonNode definition(Section section) {
        return section == Section.STUDY
                ? SCHEMA
                : SCHEMA.at("/definitions/" + section.name().toLowerCase(Locale.ROOT));
    }

    @ParameterizedTest
    @EnumSource
    void describesExactlyTheKeysThatAreRead(Section section) {
        JsonNode definition = definition(section);
        assertThat(definition.get("properties").propertyNames()).containsExactlyElementsOf(section.keys());
        assertThat(definition.get("additionalProperties").asBoolean()).isFalse();
        assertThat(definition.get("properties").values()).allMatch(key -> key.has("description") || key.has("$ref"));
    }

    @ParameterizedTest
    @EnumSource
    void requiresOnlyWhatTheReaderRequires(Section section) throws IOException {
        String study = MutationTest.everyKey();
        assertThat(Studies.read(study).warnings()).isEmpty();
        for (JsonNode required : definition(section).path("required")) {
            String key = required.asString();
            String without = section == Section.STUDY
                    ? study.replaceFirst("(?m)^" + key + ":.*\\n(?: .*\\n)*", "")
                    : study.replaceAll(
                            "(?m)^  " + key + ":\\n(?:    .*\\n)*|(?<=[{ ])" + key
                                    + ": (?:\\{[^}]*}|\\[[^]]*]|[^,}]*),?",
                            "");
            assertThat(Studies.errors(without))
                    .anyMatch(error -> error.problem().endsWith("needs '" + key + "'"), key);
        }
    }

    @Test
    void knowsEveryMethodAndOption() {
        assertThat(SCHEMA.at("/definitions/solver/properties/method/enum").values().stream()
                        .map(JsonNode::asString))
                .containsExactlyElementsOf(Arrays.stream(Method.values())
                        .flatMap(method -> method.keys().stream())
                        .toList());
        assertThat(Section.SOLVER.keys())
                .containsAll(Arrays.stream(Option.values()).map(Option::key).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "STUDY, parameters/maxProperties, PARAMETERS", "STUDY, sets/maxProperties, SETS",
                "STUDY, solvers/maxProperties, SOLVERS",
        "STUDY, sweeps/maxProperties, SWEEPS", "STUDY, published/maxProperties, PUBLISHED_ITEMS",
                "STUDY, recover/maxProperties, RECOVER_JOBS",
        "MODEL, equations/maxProperties, STATES", "MODEL, derived/maxProperties, DERIVED",
                "TIME, points/maxItems, ROWS",
        "SOLVER, order/maximum, ORDER", "SOLVER, degree/maximum, DEGREE", "SOLVER, pade/items/maximum, PADE_DEGREE",
        "SWEEP, values/anyOf/0/maxItems, SWEEP_VALUES", "RANGE, count/maximum, SWEEP_VALUES",
                "PUBLISHED, columns/maxItems, COLUMNS"
    })
    void hasTheReadersLimits(Section section, String path, Limits limit) {
        assertThat(definition(section).at("/properties/" + path).asInt()).isEqualTo(limit.most());
    }

    @ParameterizedTest
    @EnumSource
    void theReferenceNamesEveryKey(Section section) throws IOException {
        assertThat(Files.readString(Path.of("docs/study-file.md")))
                .contains(section.keys().stream().map(key -> "`" + key + "`").toList());
    }
}
