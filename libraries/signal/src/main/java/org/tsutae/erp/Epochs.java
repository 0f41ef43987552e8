package org.tsutae.erp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tsutae.eeg.Eeg;
import org.tsutae.eeg.Stretch;

/** The responses to stimuli of known kind, in the order of time, cut for one method. */
public final class Epochs {
    private final ErpMethod method;
    private final List<String> channels;
    private final List<Labelled> all;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Labelled(double[] values, boolean target) {}

    public Epochs(ErpMethod method) {
        this(method, new ArrayList<>(), new ArrayList<>());
    }

    private Epochs(ErpMethod method, List<String> channels, List<Labelled> all) {
        this.method = method;
        this.channels = channels;
        this.all = all;
    }

    /** The stretch must cover each onset and {@link ErpMethod#seconds} after it. The first settles the channels. */
    public void add(Stretch stretch, List<Double> onsets, List<Boolean> targets) {
        Eeg raw = stretch.eeg();
        if (channels.isEmpty()) {
            channels.addAll(method.channelsAmong(raw.channels()));
        }
        List<double[]> cut = method.epochs(stretch, raw, channels, onsets);
        IntStream.range(0, cut.size()).forEach(i -> all.add(new Labelled(cut.get(i), targets.get(i))));
    }

    public ErpMethod method() {
        return method;
    }

    public List<String> channels() {
        return List.copyOf(channels);
    }

    public int size() {
        return all.size();
    }

    public int targets() {
        return (int) all.stream().filter(Labelled::target).count();
    }

    public List<Boolean> labels() {
        return all.stream().map(Labelled::target).toList();
    }

    /** One of so many contiguous parts. */
    public Epochs fold(int fold, int folds) {
        return new Epochs(method, channels, all.subList(start(fold, folds), start(fold + 1, folds)));
    }

    public Epochs without(int fold, int folds) {
        List<Labelled> rest = new ArrayList<>(all);
        rest.subList(start(fold, folds), start(fold + 1, folds)).clear();
        return new Epochs(method, channels, rest);
    }

    int start(int fold, int folds) {
        return fold * all.size() / folds;
    }

    List<Labelled> labelled() {
        return all;
    }

    List<double[]> values() {
        return all.stream().map(Labelled::values).toList();
    }
}
