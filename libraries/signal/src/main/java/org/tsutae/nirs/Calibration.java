package org.tsutae.nirs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.learning.CalibrationException;
import org.tsutae.nirs.FeaturePlot.Point;
import org.tsutae.nirs.FeaturePlot.Role;

/** The outcome of the window search: the best model for each channel and feature set that the trials allow. */
public final class Calibration {
    /** With more, a model would outgrow what {@link NirsModel#fromJson} reads. */
    private static final int MAX_TRIALS = 1000;

    private final PaperSettings settings;
    private final List<LabelledTrial> training;
    private final List<LabelledTrial> check;
    private final List<NirsModel> models = new ArrayList<>();

    private Calibration(PaperSettings settings, List<LabelledTrial> training, List<LabelledTrial> check) {
        this.settings = settings;
        this.training = training;
        this.check = check;
        for (int channel = 0; channel < Trial.CHANNELS; channel++) {
            for (FeatureSet set : FeatureSet.values()) {
                search(channel, set).ifPresent(models::add);
            }
        }
    }

    /**
     * Searches every window of both channels and all feature sets. The last yes and the last no trial are the check
     * pair, and the others are trained on.
     *
     * <p>All models see the same trials, so that they compare fairly: a channel or feature set that some trial cannot
     * supply is left out. Only if that leaves no channel are the faulty trials left out instead.
     *
     * @throws CalibrationException unless two trials of each answer remain
     */
    public static Calibration train(List<LabelledTrial> trials, PaperSettings settings) {
        if (trials.size() > MAX_TRIALS) {
            throw new CalibrationException("Calibration takes at most " + MAX_TRIALS + " trials, not " + trials.size());
        }
        trials.forEach(labelled -> labelled.trial().requireTiming(settings.timing()));
        boolean someChannelIsSound = IntStream.range(0, Trial.CHANNELS)
                .anyMatch(channel -> trials.stream()
                        .allMatch(labelled -> labelled.trial().fault(channel).isEmpty()));
        List<LabelledTrial> training = new ArrayList<>(trials);
        if (!someChannelIsSound) {
            training.removeIf(labelled -> labelled.trial().fault().isPresent());
        }
        long yes = training.stream().filter(LabelledTrial::yes).count();
        long no = training.size() - yes;
        if (yes < 2 || no < 2) {
            String faults = trials.stream()
                    .flatMap(labelled -> labelled.trial().fault().stream())
                    .distinct()
                    .map(Fault::name)
                    .collect(Collectors.joining(", "));
            throw new CalibrationException("Calibration needs at least 2 yes and 2 no trials, but has " + yes + " and "
                    + no + (someChannelIsSound ? "" : " without a fault (" + faults + ")"));
        }
        List<LabelledTrial> check = List.of(removeLast(training, true), removeLast(training, false));
        return new Calibration(settings, training, check);
    }

    /** The highest mean of training separation and check accuracy, then the widest margin. */
    public NirsModel best() {
        return Collections.max(models, NirsModel.BY_MERIT);
    }

    /** At most six: left before right, then by feature set. */
    public List<NirsModel> models() {
        return List.copyOf(models);
    }

    /** How many trials were trained or checked on. */
    public int trialsUsed() {
        return training.size() + check.size();
    }

    PaperSettings settings() {
        return settings;
    }

    /** Whether the search would choose this model's feature set for its channel. */
    boolean isOptimal(NirsModel model) {
        return models.stream()
                .filter(other -> other.channel() == model.channel())
                .max(NirsModel.BY_MERIT)
                .equals(Optional.of(model));
    }

    /** Searches again with more training trials, less those with a faulty probe, and the same check pair. */
    Calibration adding(List<LabelledTrial> trials) {
        Stream<LabelledTrial> sound = trials.stream()
                .filter(labelled -> models.stream()
                        .allMatch(
                                model -> labelled.trial().fault(model.channel()).isEmpty()));
        return new Calibration(settings, Stream.concat(training.stream(), sound).toList(), check);
    }

    private Optional<NirsModel> search(int channel, FeatureSet set) {
        if (Stream.concat(training.stream(), check.stream())
                .anyMatch(labelled -> set.fault(labelled.trial(), channel).isPresent())) {
            return Optional.empty();
        }
        return set.windows(settings).stream()
                .map(window -> fit(channel, set, window))
                .max(NirsModel.BY_MERIT);
    }

    private NirsModel fit(int channel, FeatureSet set, Window window) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < trialsUsed(); i++) {
            boolean trained = i < training.size();
            LabelledTrial labelled = trained ? training.get(i) : check.get(i - training.size());
            FeatureSet.Vector features = set.measure(labelled.trial(), channel, window, settings);
            points.add(new Point(features.x(), features.y(), labelled.yes(), trained ? Role.TRAINING : Role.CHECK));
        }
        return NirsModel.train(settings, channel, set, window, points);
    }

    private static LabelledTrial removeLast(List<LabelledTrial> trials, boolean yes) {
        return trials.remove(trials.stream().map(LabelledTrial::yes).toList().lastIndexOf(yes));
    }
}
