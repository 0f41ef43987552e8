package org.tsutae.oddball;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tsutae.eeg.Eeg;
import org.tsutae.eeg.Stretch;
import org.tsutae.learning.Median;

/**
 * The clean responses to a series of stimuli. Nothing that is left out depends on a stimulus's kind.
 *
 * @param channels those that were kept
 * @param rejected how many responses went beyond ±75 µV, or were not recorded whole
 * @param <K> what tells the stimuli apart
 */
public record Responses<K>(List<String> channels, List<String> badChannels, List<Heard<K>> clean, int rejected) {
    private static final double LIMIT_MICROVOLTS = 75;

    /** A shorted input is noisier than this. */
    private static final double FLAT_MICROVOLTS = 1e-9;

    public record Stimulus<K>(K kind, double onsetSeconds) {}

    public record Heard<K>(K kind, Response response) {}

    public List<Response> to(Predicate<K> kind) {
        return clean.stream()
                .filter(heard -> kind.test(heard.kind()))
                .map(Heard::response)
                .toList();
    }

    /** Takes one run after another, so that only one need be in memory. All must have the same channels. */
    public static final class Collector<K> {
        private final List<Heard<K>> cut = new ArrayList<>();
        private List<String> channels = List.of();
        private int stimuli;

        public void add(List<Stretch> run, List<Stimulus<K>> given) {
            stimuli += given.size();
            List<Stimulus<K>> waiting = new ArrayList<>(given);
            for (Stretch stretch : run) {
                Predicate<Stimulus<K>> within = stimulus -> stretch.covers(
                        stimulus.onsetSeconds() + Response.FROM_MILLIS / 1000, stimulus.onsetSeconds() + 1);
                if (waiting.stream().anyMatch(within)) {
                    Eeg filtered = stretch.eeg().bandPassed(3, 1, 30);
                    channels = channels.isEmpty() ? filtered.channels() : channels;
                    waiting.stream()
                            .filter(within)
                            .forEach(stimulus -> cut.add(new Heard<>(
                                    stimulus.kind(),
                                    Response.cut(filtered, stretch.secondsInto(stimulus.onsetSeconds())))));
                    waiting.removeIf(within);
                }
            }
        }

        public Responses<K> clean() {
            List<Integer> kept = goodChannels();
            List<Heard<K>> clean = kept.size() < 2
                    ? List.of()
                    : cut.stream()
                            .map(heard ->
                                    new Heard<>(heard.kind(), heard.response().referenced(kept)))
                            .filter(heard -> IntStream.range(0, kept.size())
                                    .allMatch(i -> heard.response().largest(i) <= LIMIT_MICROVOLTS))
                            .toList();
            return new Responses<>(
                    kept.stream().map(channels::get).toList(),
                    IntStream.range(0, channels.size())
                            .filter(i -> !kept.contains(i))
                            .mapToObj(channels::get)
                            .toList(),
                    clean,
                    stimuli - clean.size());
        }

        /** One loose electrode would otherwise reject every response. The worst goes first, as it spoils the average. */
        private List<Integer> goodChannels() {
            List<Integer> kept = IntStream.range(0, channels.size())
                    .filter(place -> usualSize(cut.stream().map(Heard::response).toList(), place) > FLAT_MICROVOLTS)
                    .boxed()
                    .collect(Collectors.toCollection(ArrayList::new));
            while (kept.size() > 2) {
                List<Response> referenced = cut.stream()
                        .map(heard -> heard.response().referenced(kept))
                        .toList();
                List<Double> sizes = IntStream.range(0, kept.size())
                        .mapToObj(i -> usualSize(referenced, i))
                        .toList();
                if (Collections.max(sizes) <= LIMIT_MICROVOLTS) {
                    break;
                }
                kept.remove(sizes.indexOf(Collections.max(sizes)));
            }
            return kept;
        }

        private static double usualSize(List<Response> responses, int channel) {
            return Median.of(
                    responses.stream()
                            .mapToDouble(response -> response.largest(channel))
                            .toArray(),
                    responses.size());
        }
    }
}
