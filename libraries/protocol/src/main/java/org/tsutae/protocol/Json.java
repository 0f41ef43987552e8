package org.tsutae.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads and writes the protocol's records. Unknown fields are ignored, so that a newer sender can add some; a missing
 * field is refused unless it is {@link Nullable}.
 */
public final class Json {
    static final int MAX_NESTING = 32;

    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_NESTING)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .changeDefaultPropertyInclusion(all -> all.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private static final ClassValue<List<Component>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<Component> computeValue(Class<?> type) {
            return Stream.of(type.getRecordComponents())
                    .map(component -> {
                        Method accessor = component.getAccessor();
                        accessor.setAccessible(true);
                        return new Component(
                                accessor, component.getAnnotatedType().isAnnotationPresent(Nullable.class));
                    })
                    .toList();
        }
    };

    private Json() {}

    public static String write(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    /** The value as a receiver would parse it, so that trees from either side compare equal. */
    public static JsonNode tree(Object value) {
        return MAPPER.readTree(write(value));
    }

    public static <T> T read(String json, Class<T> type) {
        return checked(() -> MAPPER.readValue(json, type), type);
    }

    public static <T> T read(byte[] json, Class<T> type) {
        return checked(() -> MAPPER.readValue(json, type), type);
    }

    public static <T> T read(JsonNode json, Class<T> type) {
        return checked(() -> MAPPER.treeToValue(json, type), type);
    }

    private static <T> T checked(Supplier<T> reading, Class<T> type) {
        try {
            T value = reading.get();
            requireWhole(value, type.getSimpleName());
            return value;
        } catch (JacksonException e) {
            String cause =
                    String.valueOf(e.getOriginalMessage()).lines().findFirst().orElse("");
            throw new ProtocolException("not a valid " + type.getSimpleName() + ": " + cause, e);
        }
    }

    private static void requireWhole(@Nullable Object value, String path) {
        if (value == null) {
            throw new ProtocolException(path + " is missing");
        } else if (value instanceof List<?> items) {
            items.forEach(item -> requireWhole(item, "an item of " + path));
        } else if (value instanceof Record) {
            for (Component component : COMPONENTS.get(value.getClass())) {
                Object part = component.of(value);
                if (part instanceof List || part instanceof Record || (part == null && !component.optional())) {
                    requireWhole(part, path + "." + component.accessor().getName());
                }
            }
        }
    }

    private record Component(Method accessor, boolean optional) {
        @Nullable
        Object of(Object value) {
            try {
                return accessor.invoke(value);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot read " + accessor, e);
            }
        }
    }
}
