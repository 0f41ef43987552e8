package org.tsutae.wordfile;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tsutae.dictionary.Topic;

/** Reads a cell of topics, by their English or Japanese names. */
final class TopicNames {
    private static final Pattern BETWEEN = Pattern.compile("[\\s,;|/、・]+");
    private static final Map<Topic, List<String>> JAPANESE = Map.ofEntries(
            entry(Topic.CARE, List.of("介護", "ケア")),
            entry(Topic.FEELING, List.of("気持ち", "感情")),
            entry(Topic.BODY, List.of("からだ", "体", "身体")),
            entry(Topic.HEALTH, List.of("健康", "医療")),
            entry(Topic.PEOPLE, List.of("人", "家族")),
            entry(Topic.ANIMAL, List.of("動物")),
            entry(Topic.PLANT, List.of("植物")),
            entry(Topic.FOOD, List.of("食べ物", "飲み物")),
            entry(Topic.PLACE, List.of("場所")),
            entry(Topic.TRANSPORT, List.of("乗り物")),
            entry(Topic.NATURE, List.of("自然")),
            entry(Topic.HOME, List.of("家", "暮らし")),
            entry(Topic.CLOTHING, List.of("衣類", "服")),
            entry(Topic.TIME, List.of("時間")),
            entry(Topic.COLOUR, List.of("色")),
            entry(Topic.SPORT, List.of("スポーツ")),
            entry(Topic.CULTURE, List.of("文化", "本", "音楽", "芸術")),
            entry(Topic.WORK, List.of("仕事")));

    private TopicNames() {}

    static Set<Topic> read(String cell) {
        return BETWEEN.splitAsStream(Cells.fold(cell))
                .filter(name -> !name.isEmpty())
                .map(TopicNames::named)
                .collect(Collectors.toSet());
    }

    private static Topic named(String name) {
        for (Map.Entry<Topic, List<String>> topic : JAPANESE.entrySet()) {
            if (topic.getValue().contains(name)) {
                return topic.getKey();
            }
        }
        try {
            return Topic.of(name);
        } catch (IllegalArgumentException unknown) {
            throw new BadWord(BadWord.Fault.TOPIC, name);
        }
    }
}
