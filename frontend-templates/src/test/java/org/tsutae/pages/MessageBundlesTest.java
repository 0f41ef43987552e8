package org.tsutae.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MessageBundlesTest {
    private static final Path MESSAGES = Path.of("src/main/resources/messages");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)");

    static List<String> bundles() throws IOException {
        try (Stream<Path> files = Files.list(MESSAGES)) {
            return files.map(file -> file.getFileName().toString().replaceFirst("(_ja)?\\.properties$", ""))
                    .distinct()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void bothLanguagesHaveTheSameKeysAndPlaceholders(String bundle) throws IOException {
        Properties english = read(bundle);
        Properties japanese = read(bundle + "_ja");

        assertThat(japanese.stringPropertyNames()).containsExactlyInAnyOrderElementsOf(english.stringPropertyNames());
        for (String key : english.stringPropertyNames()) {
            assertThat(placeholders(japanese.getProperty(key)))
                    .as(key)
                    .isEqualTo(placeholders(english.getProperty(key)));
        }
    }

    /** A straight apostrophe quotes what follows it, so that a placeholder would show as written. */
    @ParameterizedTest
    @MethodSource("bundles")
    void everyPlaceholderIsFilled(String bundle) throws IOException {
        for (Properties messages : List.of(read(bundle), read(bundle + "_ja"))) {
            for (String key : messages.stringPropertyNames()) {
                assertThat(MessageFormat.format(messages.getProperty(key), 1, 1, 1, 1, 1, 1, 1, 1))
                        .as(key)
                        .doesNotContainPattern(PLACEHOLDER);
            }
        }
    }

    private static Set<String> placeholders(String message) {
        return PLACEHOLDER
                .matcher(message)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
    }

    static Properties read(String name) throws IOException {
        Properties messages = new Properties() {
            @Override
            public synchronized Object put(Object key, Object value) {
                assertThat(super.put(key, value))
                        .as("%s twice in %s", key, name)
                        .isNull();
                return null;
            }
        };
        try (Reader file = Files.newBufferedReader(MESSAGES.resolve(name + ".properties"))) {
            messages.load(file);
        }
        return messages;
    }
}
