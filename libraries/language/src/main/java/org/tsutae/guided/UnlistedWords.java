package org.tsutae.guided;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.language.Language;
import org.tsutae.language.Mora;

/**
 * The rival "the word is in no dictionary", as a weight for every spelling. It keeps a listed word that merely sounds
 * close from looking certain, and once it leads, the same questions spell the word out.
 */
final class UnlistedWords {
    private static final int BEAM_WIDTH = 8;
    private static final int LENGTHS_TRIED = 2;

    /** For each aspect and each symbol of its finest: where the symbol's value stands among the aspect's choices. */
    private static final Map<Aspect, int[]> COARSER = Stream.of(Aspect.values())
            .collect(Collectors.toMap(
                    aspect -> aspect,
                    aspect -> aspect.finest().choices().stream()
                            .mapToInt(symbol -> aspect.choices().indexOf(aspect.ofFinest(symbol)))
                            .toArray()));

    private record Beginning(String text, double share) {}

    private final Lexicon lexicon;
    private final List<Aspect> tracks;
    private final List<Spellings> byLevel;
    /** {@link #byLevel} takes every question about whole words as not about it. These put that right for those named. */
    private final Map<String, double[]> corrections = new LinkedHashMap<>();

    UnlistedWords(Lexicon lexicon, double share) {
        this.lexicon = lexicon;
        this.tracks = lexicon.spelling().tracks;
        this.byLevel = IntStream.range(0, Answer.LEVELS)
                .mapToObj(level -> new Spellings(lexicon.spelling(), share * Answer.prior(level)))
                .toList();
    }

    void hear(Claim claim, Answer answer, double scale) {
        Aspect aspect = claim.aspect();
        if (aspect == Aspect.WORD) {
            hearOfWords(claim.among(), answer, scale);
            return;
        }
        int[] coarser = coarser(aspect);
        boolean[] holds = new boolean[aspect.choices().size()];
        for (int value = 0; value < holds.length; value++) {
            holds[value] = claim.among().contains(aspect.choices().get(value));
        }
        double[] factors = new double[coarser.length];
        for (int level = 0; level < Answer.LEVELS; level++) {
            for (int symbol = 0; symbol < factors.length; symbol++) {
                factors[symbol] = scale * answer.factor(level, holds[coarser[symbol]]);
            }
            byLevel.get(level).multiply(aspect.finest(), claim.position(), factors);
        }
    }

    boolean canSpell(String reading) {
        return spelling(reading).isPresent();
    }

    double total() {
        double uncorrected = weightOfLengths(1, SpellingPrior.LONGEST);
        double corrected = 0;
        for (String reading : corrections.keySet()) {
            uncorrected -= weightOf(reading, false);
            corrected += weightOf(reading, true);
        }
        return Math.max(0, uncorrected) + corrected;
    }

    double weightOf(String reading) {
        return weightOf(reading, true);
    }

    /** Adds the weight of each of an aspect's values at a position. */
    void addTo(double[] weights, Aspect aspect, int position) {
        int[] coarser = coarser(aspect);
        double[] symbols = symbolWeights(aspect.finest(), position);
        for (int symbol = 0; symbol < symbols.length; symbol++) {
            weights[coarser[symbol]] += symbols[symbol];
        }
        weights[weights.length - 1] += weightOfLengths(1, position - 1);
        for (String reading : corrections.keySet()) {
            weights[aspect.choices().indexOf(aspect.of(reading, position))] +=
                    weightOf(reading, true) - weightOf(reading, false);
        }
    }

    /** A few spellings, among which is the likeliest unless the positions' own likeliest symbols mislead. */
    Set<String> likely() {
        Set<String> found = new LinkedHashSet<>(corrections.keySet());
        double[] lengths = IntStream.rangeClosed(1, SpellingPrior.LONGEST)
                .mapToDouble(length -> weightOfLengths(length, length))
                .toArray();
        List<Integer> best = Weights.heaviest(lengths, LENGTHS_TRIED);
        List<Beginning> beam = List.of(new Beginning("", 1));
        for (int position = 1; position <= Collections.max(best) + 1; position++) {
            for (Aspect track : tracks) {
                beam = extended(beam, track, position);
            }
            if (best.contains(position - 1)) {
                beam.forEach(spelled -> found.add(spelled.text()));
            }
        }
        found.removeIf(lexicon::lists);
        return found;
    }

    /** The entropy of the spelling, taking its positions as independent: a little high once whole words have been asked. */
    double bits() {
        double whole = weightOfLengths(1, SpellingPrior.LONGEST);
        double bits = 0;
        for (int position = 1; position <= SpellingPrior.LONGEST && whole > 0; position++) {
            double reaching = weightOfLengths(position, SpellingPrior.LONGEST);
            bits += Weights.bits(weightOfLengths(position, position), whole);
            for (Aspect track : tracks) {
                for (double weight : symbolWeights(track, position)) {
                    bits += reaching / whole * Weights.bits(weight, reaching);
                }
            }
        }
        return bits;
    }

    private void hearOfWords(List<String> readings, Answer answer, double scale) {
        for (int level = 0; level < Answer.LEVELS; level++) {
            byLevel.get(level).multiply(scale * answer.factor(level, false));
        }
        for (String reading : readings) {
            if (!lexicon.lists(reading) && canSpell(reading)) {
                double[] correction = corrections.computeIfAbsent(
                        reading,
                        first -> DoubleStream.generate(() -> 1)
                                .limit(Answer.LEVELS)
                                .toArray());
                Arrays.setAll(
                        correction,
                        level -> Math.min(
                                Outlook.MOST_ODDS,
                                correction[level] * answer.factor(level, true) / answer.factor(level, false)));
            }
        }
    }

    private List<Beginning> extended(List<Beginning> beam, Aspect track, int position) {
        double[] weights = symbolWeights(track, position);
        double total = Arrays.stream(weights).sum();
        List<Integer> likeliest = Weights.heaviest(weights, BEAM_WIDTH);
        return beam.stream()
                .flatMap(so -> likeliest.stream()
                        .map(symbol -> new Beginning(
                                so.text() + track.choices().get(symbol), so.share() * weights[symbol] / total)))
                .sorted(Comparator.comparingDouble(Beginning::share).reversed())
                .limit(BEAM_WIDTH)
                .toList();
    }

    private double[] symbolWeights(Aspect track, int position) {
        double[] weights = new double[byLevel.get(0).shares(track, position).length];
        for (Spellings spellings : byLevel) {
            double reaching = spellings.weightOfLengths(position, SpellingPrior.LONGEST);
            double[] shares = spellings.shares(track, position);
            for (int symbol = 0; symbol < weights.length; symbol++) {
                weights[symbol] += reaching * shares[symbol];
            }
        }
        return weights;
    }

    private double weightOfLengths(int shortest, int longest) {
        double weight = 0;
        for (Spellings spellings : byLevel) {
            weight += spellings.weightOfLengths(shortest, longest);
        }
        return weight;
    }

    private double weightOf(String reading, boolean corrected) {
        int[][] spelling = spelling(reading).orElse(null);
        double[] correction = corrected ? corrections.get(reading) : null;
        double weight = 0;
        for (int level = 0; spelling != null && level < Answer.LEVELS; level++) {
            weight += byLevel.get(level).weightOf(spelling) * (correction == null ? 1 : correction[level]);
        }
        return weight;
    }

    /** Empty if it is too long, or has a mora or a run of marks that cannot be asked about. */
    private Optional<int[][]> spelling(String reading) {
        List<Mora> morae = lexicon.language() == Language.JA ? Mora.in(reading) : List.of();
        int length = lexicon.language() == Language.JA ? morae.size() : reading.length();
        if (length == 0 || length > SpellingPrior.LONGEST) {
            return Optional.empty();
        }
        int[][] symbols = new int[tracks.size()][length];
        StringBuilder written = new StringBuilder();
        for (int at = 0; at < length; at++) {
            for (int track = 0; track < tracks.size(); track++) {
                Aspect aspect = tracks.get(track);
                String value = morae.isEmpty() ? aspect.of(reading, at + 1) : aspect.of(morae, at + 1);
                symbols[track][at] = aspect.choices().indexOf(value);
                written.append(symbols[track][at] < 0 ? "" : value);
            }
        }
        return reading.contentEquals(written) ? Optional.of(symbols) : Optional.empty();
    }

    private static int[] coarser(Aspect aspect) {
        return Objects.requireNonNull(COARSER.get(aspect));
    }
}
