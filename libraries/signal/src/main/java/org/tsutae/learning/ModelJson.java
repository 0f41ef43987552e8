package org.tsutae.learning;

import java.util.function.Function;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Stored models of any method. Held apart, so that a program that never stores a model does not start Jackson. */
public final class ModelJson {
    private static final int MAX_BYTES = 1 << 20;
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .build();

    private ModelJson() {}

    public static byte[] write(Record stored) {
        return MAPPER.writeValueAsBytes(stored);
    }

    /** Any fault, including those that {@code build} finds, is an {@link IllegalArgumentException} of one line. */
    public static <S, M> M read(byte[] json, String method, int version, Class<S> form, Function<S, M> build) {
        return read(json, MAX_BYTES, method, version, form, build);
    }

    public static <S, M> M read(
            byte[] json, int mostBytes, String method, int version, Class<S> form, Function<S, M> build) {
        try {
            require(json.length <= mostBytes, "it is larger than " + mostBytes + " bytes");
            JsonNode tree = MAPPER.readTree(json);
            require(tree.path("method").asString("").equals(method), "its method is not " + method);
            int found = tree.path("version").asInt(0);
            require(found == version, "it has version " + found + ", and this program reads version " + version);
            return build.apply(MAPPER.treeToValue(tree, form));
        } catch (JacksonException e) {
            String cause = e.getOriginalMessage().lines().findFirst().orElse("");
            throw new IllegalArgumentException("Cannot read the model: " + cause, e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Cannot read the model: " + e.getMessage(), e);
        }
    }

    public static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }
}
