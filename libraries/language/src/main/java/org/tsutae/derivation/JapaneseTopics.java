package org.tsutae.derivation;

import static java.util.Map.entry;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tsutae.derivation.Juman.Lemma;
import org.tsutae.dictionary.Topic;

/** Topics from JUMAN's categories (what a thing is) and domains (where it is talked about). */
final class JapaneseTopics {
    private static final Map<String, Topic> BY_CATEGORY = Map.ofEntries(
            entry("人", Topic.PEOPLE),
            entry("動物", Topic.ANIMAL),
            entry("動物-部位", Topic.BODY),
            entry("植物", Topic.PLANT),
            entry("植物-部位", Topic.PLANT),
            entry("人工物-食べ物", Topic.FOOD),
            entry("人工物-衣類", Topic.CLOTHING),
            entry("人工物-乗り物", Topic.TRANSPORT),
            entry("人工物-金銭", Topic.WORK),
            entry("場所-施設", Topic.PLACE),
            entry("場所-施設部位", Topic.PLACE),
            entry("場所-自然", Topic.NATURE),
            entry("自然物", Topic.NATURE),
            entry("色", Topic.COLOUR),
            entry("時間", Topic.TIME));
    private static final Map<String, Topic> BY_DOMAIN = Map.of(
            "健康・医学", Topic.HEALTH,
            "スポーツ", Topic.SPORT,
            "文化・芸術", Topic.CULTURE,
            "ビジネス", Topic.WORK,
            "交通", Topic.TRANSPORT);

    private JapaneseTopics() {}

    static Set<Topic> of(Lemma lemma) {
        List<String> categories = lemma.labels("カテゴリ");
        List<String> domains = lemma.labels("ドメイン");
        var topics = EnumSet.noneOf(Topic.class);
        categories.stream().map(BY_CATEGORY::get).filter(Objects::nonNull).forEach(topics::add);
        domains.stream().map(BY_DOMAIN::get).filter(Objects::nonNull).forEach(topics::add);
        if (lemma.kind().equals("地名") || categories.contains("場所-自然")) {
            topics.add(Topic.PLACE);
        }
        if (lemma.headword().endsWith("体") || topics.contains(Topic.PEOPLE) || topics.contains(Topic.HEALTH)) {
            // JUMAN files human bodies and germs under animals.
            topics.remove(Topic.ANIMAL);
        }
        if (domains.contains("料理・食事") && (topics.contains(Topic.ANIMAL) || topics.contains(Topic.PLANT))) {
            topics.add(Topic.FOOD);
        }
        boolean thingOrRoom = categories.contains("人工物-その他") || categories.contains("場所-施設部位");
        if (thingOrRoom && (domains.contains("家庭・暮らし") || domains.contains("料理・食事"))) {
            topics.add(Topic.HOME);
        }
        return topics;
    }
}
