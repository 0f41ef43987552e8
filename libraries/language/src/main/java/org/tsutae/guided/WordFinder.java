package org.tsutae.guided;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.language.Language;

/** The search for one word. No answer removes a word, so errors heal. */
public final class WordFinder implements Search {
    /** Later positions are hard to count to, and are asked about only if these give no good question. */
    private static final int EASY_POSITIONS = 6;
    /** Below this probability, words in no dictionary are a rival but are not spelled. */
    private static final double SPELL_FROM = 0.25;
    /** A hunch is let go once the answers since it are this much against it, by their stated odds. */
    private static final double HUNCH_REFUTED_AT = Math.log(1 / 5.0);

    /** What becomes of a word that is in no dictionary. */
    public enum Unlisted {
        /** It keeps other words from being confirmed, but is never proposed. Only vowels, rows and letters are asked. */
        NOTICED(0.05),
        SPELLED(0.05),
        /** The partner expects one, such as a name. */
        EXPECTED(0.9);

        private final double prior;

        Unlisted(double prior) {
            this.prior = prior;
        }
    }

    private record Weighed(String reading, double weight) {}

    private final Lexicon lexicon;
    private final Unlisted policy;
    private final Weights listed;
    private final UnlistedWords unlisted;
    private final DirectTests direct = new DirectTests();

    /** The odds against a coin are exp(logScale) times the total weight. */
    private double logScale;

    private double total = 1;
    private int answers;
    private @Nullable String waitingHunch;
    private @Nullable String hunch;
    private double hunchLogOdds;
    private @Nullable List<Weighed> likeliest;

    public WordFinder(Lexicon lexicon, Unlisted policy) {
        this.lexicon = lexicon;
        this.policy = policy;
        this.listed = new Weights(lexicon.prior(), 1 - policy.prior);
        this.unlisted = new UnlistedWords(lexicon, policy.prior);
    }

    /** Whether this normalised reading could ever be confirmed. */
    public boolean canFind(String reading) {
        return lexicon.lists(reading) || (policy != Unlisted.NOTICED && unlisted.canSpell(reading));
    }

    /**
     * Has this reading asked about until the answers are against it. It changes no probability. It waits for the answer
     * to the claim in hand, whose polarity the partner may have seen.
     */
    public void tryHunch(String reading) {
        waitingHunch = reading;
    }

    /** The hunch that is waiting, or else the one being asked about. */
    public Optional<String> hunch() {
        return Optional.ofNullable(waitingHunch == null ? hunch : waitingHunch);
    }

    @Override
    public Claim next() {
        List<Weighed> words = likeliest();
        if (hunch != null || words.get(0).weight() >= Splits.ASK_DIRECTLY_FROM * total) {
            return new Claim(
                    Aspect.WORD, 0, List.of(hunch != null ? hunch : words.get(0).reading()));
        }
        Splits splits = new Splits();
        splits.offerWhole(
                Aspect.WORD,
                words.stream().map(Weighed::reading).toList(),
                words.stream().mapToDouble(word -> word.weight() / total).toArray());
        boolean spelling = spelling();
        List<Aspect> aspects = lexicon.language() == Language.EN
                ? List.of(Aspect.LETTER)
                : spelling
                        ? List.of(Aspect.VOWEL, Aspect.ROW, Aspect.KANA, Aspect.MARK)
                        : List.of(Aspect.VOWEL, Aspect.ROW);
        for (int position = 1;
                position <= SpellingPrior.LONGEST && (position <= EASY_POSITIONS || !splits.hasAGoodOne());
                position++) {
            for (Aspect aspect : aspects) {
                splits.offerSets(aspect, position, probabilities(aspect, position));
            }
        }
        return splits.best();
    }

    @Override
    public void hear(Claim claim, double pAffirmed) {
        Answer answer = new Answer(pAffirmed);
        listed.hear(holds(claim), answer, 1 / total);
        unlisted.hear(claim, answer, 1 / total);
        logScale += Math.log(total);
        total = listed.total() + unlisted.total();
        answers++;
        likeliest = null;
        if (claim.aspect() == Aspect.WORD && claim.among().size() == 1) {
            direct.hear(claim.among().get(0), true, answer);
        }
        followHunch(claim, pAffirmed);
    }

    @Override
    public Outlook outlook() {
        double odds = odds();
        double unlistedWeight = unlisted.total();
        return new Outlook(
                likeliest().stream()
                        .map(word -> new Guess(
                                word.reading(), word.weight() / total * odds / (1 + odds), direct.odds(word.reading())))
                        .toList(),
                odds,
                unlistedWeight / total,
                listed.bits(total) + Weights.bits(unlistedWeight, total) + unlistedWeight / total * unlisted.bits(),
                answers);
    }

    /** As {@link Outlook#confirmed}, but quick while the answers could still be chance. */
    public boolean confirmed() {
        return odds() >= Outlook.CONFIRMING_ODDS && outlook().confirmed();
    }

    private double odds() {
        return Outlook.oddsOf(logScale + Math.log(total));
    }

    private boolean spelling() {
        return policy != Unlisted.NOTICED && unlisted.total() >= SPELL_FROM * total;
    }

    private List<Weighed> likeliest() {
        if (likeliest == null) {
            likeliest = Stream.concat(
                            listed.heaviest(Outlook.GUESSES).stream()
                                    .map(i -> new Weighed(lexicon.readings().get(i), listed.of(i))),
                            (spelling() ? unlisted.likely() : Set.<String>of())
                                    .stream().map(reading -> new Weighed(reading, unlisted.weightOf(reading))))
                    .sorted(Comparator.comparingDouble(Weighed::weight).reversed())
                    .limit(Outlook.GUESSES)
                    .toList();
        }
        return likeliest;
    }

    private double[] probabilities(Aspect aspect, int position) {
        double[] weights = new double[aspect.choices().size()];
        int[] values = lexicon.values(aspect, position);
        for (int word = 0; word < values.length; word++) {
            if (values[word] >= 0) {
                weights[values[word]] += listed.of(word);
            }
        }
        unlisted.addTo(weights, aspect, position);
        Arrays.setAll(weights, value -> weights[value] / total);
        return weights;
    }

    private IntPredicate holds(Claim claim) {
        if (claim.aspect() == Aspect.WORD) {
            return word -> claim.among().contains(lexicon.readings().get(word));
        }
        int[] values = lexicon.values(claim.aspect(), claim.position());
        BitSet among = new BitSet();
        claim.among().forEach(value -> among.set(claim.aspect().choices().indexOf(value)));
        return word -> values[word] >= 0 && among.get(values[word]);
    }

    private void followHunch(Claim claim, double pAffirmed) {
        if (waitingHunch != null) {
            hunch = waitingHunch;
            waitingHunch = null;
            hunchLogOdds = 0;
        } else if (hunch != null && claim.among().equals(List.of(hunch))) {
            // Capped, so that a few lucky answers cannot keep a wrong hunch going.
            hunchLogOdds = Math.min(-HUNCH_REFUTED_AT, hunchLogOdds + Math.log(pAffirmed / (1 - pAffirmed)));
            hunch = hunchLogOdds > HUNCH_REFUTED_AT ? hunch : null;
        }
    }
}
