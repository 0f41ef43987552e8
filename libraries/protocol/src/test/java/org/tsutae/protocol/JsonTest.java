package org.tsutae.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class JsonTest {
    record Note(
            String text,
            int count,
            List<String> tags,
            @Nullable String remark) {}

    @Test
    void leavesOutWhatIsAbsentAndIgnoresWhatIsUnknown() {
        Note note = new Note("a", 1, List.of(), null);
        assertThat(Json.write(note)).isEqualTo("{\"text\":\"a\",\"count\":1,\"tags\":[]}");
        assertThat(Json.read("{\"text\":\"a\",\"count\":1,\"tags\":[],\"new\":{}}", Note.class))
                .isEqualTo(note);
    }

    @Test
    void namesTheMissingField() {
        assertThatThrownBy(() -> Json.read("{\"count\":1,\"tags\":[]}", Note.class))
                .hasMessage("Note.text is missing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "<html>",
                "{'text':'a','tags':[]}",
                "{'text':'a','count':1,'tags':[null]}",
                "{'text':'a','count':99999999999,'tags':[]}",
                "{'text':'a','text':'b','count':1,'tags':[]}",
                "{'text':'a','count':1,'tags':[]} {}",
                "{'text':'a','count':1,'tags':["
            })
    void refusesInOneLine(String json) {
        assertThatThrownBy(() -> Json.read(json.replace('\'', '"'), Note.class))
                .isInstanceOf(ProtocolException.class)
                .hasMessageNotContaining("\n");
    }

    @Test
    void limitsNestingEvenInAFieldThatItIgnores() {
        assertThat(Json.read(nested(Json.MAX_NESTING), JsonNode.class).isArray())
                .isTrue();
        assertThatThrownBy(() -> Json.read(nested(Json.MAX_NESTING + 1), JsonNode.class))
                .isInstanceOf(ProtocolException.class)
                .hasMessageContaining("nesting");
        assertThatThrownBy(() -> Json.read("{\"new\":" + nested(100_000) + "}", Note.class))
                .isInstanceOf(ProtocolException.class)
                .hasMessageContaining("nesting");
    }

    @Test
    void namesBytesByTheirSha256() {
        // The first example of FIPS 180.
        String abc = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
        assertThat(Json.write(Sha256.of("abc".getBytes(StandardCharsets.UTF_8))))
                .isEqualTo('"' + abc + '"');
        assertThatThrownBy(() -> Json.read("\"../agent.db\"", Sha256.class)).isInstanceOf(ProtocolException.class);
    }

    @Property(seed = "11", tries = 300)
    void textStaysText(@ForAll String text) {
        Note note = new Note(text, 0, List.of(text), text);
        assertThat(Json.read(Json.write(note).getBytes(StandardCharsets.UTF_8), Note.class))
                .isEqualTo(note);
    }

    @Property(seed = "12")
    void anyTextIsReadOrRefused(@ForAll("nearlyJson") String text) {
        try {
            assertThat(Json.read(text, JsonNode.class).isMissingNode()).isFalse();
        } catch (ProtocolException refusal) {
            assertThat(refusal.getMessage()).hasLineCount(1);
        }
    }

    @Property(seed = "13")
    void arbitraryBytesAreRefused(@ForAll byte[] bytes) {
        assertThatThrownBy(() -> Json.read(bytes, Note.class)).isInstanceOf(ProtocolException.class);
    }

    @Provide
    Arbitrary<String> nearlyJson() {
        return Arbitraries.oneOf(
                        Arbitraries.of(
                                "{", "}", "[", "]", ":", ",", "\"a\"", "\"", "\\", "null", "1", "-", "e", ".", "\n"),
                        Arbitraries.strings().ofMaxLength(2))
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    private static String nested(int depth) {
        return "[".repeat(depth) + "]".repeat(depth);
    }
}
