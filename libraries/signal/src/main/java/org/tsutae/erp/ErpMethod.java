package org.tsutae.erp;

import java.util.List;
import java.util.Locale;
import org.tsutae.eeg.Eeg;
import org.tsutae.eeg.Electrode;
import org.tsutae.eeg.Stretch;
import org.tsutae.recording.ChannelNames;

/** The classifiers, each with its own way of cutting epochs. */
public enum ErpMethod {
    /** Halder's online classifier. The means of 20 samples at 256 Hz also take out the mains. */
    SWLDA(0.1, 30, 12, 20 / 256.0, 32),
    /** Halder's offline classifier. */
    SLDA(0.1, 30, 12, 20 / 256.0, 32),
    /** Oken's. */
    RDA(2.5, 44, 64, 1 / 128.0, 16),
    /** xDAWN covariances in the tangent space, which is one half of {@link #ADAPTIVE}. */
    XDAWN(0.5, 20, 32, 1 / 40.0, 32),
    ADAPTIVE(0.5, 20, 32, 1 / 40.0, 32);

    private final double fromHz;
    private final double toHz;
    private final int points;
    private final double pointSeconds;
    private final int mostChannels;

    ErpMethod(double fromHz, double toHz, int points, double pointSeconds, int mostChannels) {
        this.fromHz = fromHz;
        this.toHz = toHz;
        this.points = points;
        this.pointSeconds = pointSeconds;
        this.mostChannels = mostChannels;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The length of an epoch. */
    public double seconds() {
        return cut().seconds();
    }

    /** One for each setting that is to be tried. */
    List<Scorer> fit(List<Epochs.Labelled> epochs) {
        return switch (this) {
            case SWLDA -> List.of(Stepwise.fit(epochs));
            case SLDA -> Discriminants.shrunk(epochs);
            case RDA -> Quadratic.fit(epochs, points);
            case XDAWN -> List.of(Limited.fit(epochs, points, limited -> List.of(Xdawn.fit(limited, points))));
            case ADAPTIVE ->
                List.of(Limited.fit(
                        epochs,
                        points,
                        limited -> List.of(Discriminants.stationary(limited, points), Xdawn.fit(limited, points))));
        };
    }

    /** As many as it can use, by nearness to Pz. */
    List<String> channelsAmong(List<String> all) {
        List<String> nearest = all.stream()
                .sorted(Electrode.nearestTo("Pz"))
                .limit(mostChannels)
                .toList();
        return all.stream().filter(nearest::contains).toList();
    }

    List<double[]> epochs(Stretch stretch, Eeg raw, List<String> channels, List<Double> onsets) {
        Eeg filtered = cut().filter(raw.only(channels.stream()
                .map(name -> ChannelNames.indexOf(name, raw.channels()))
                .toList()));
        return onsets.stream()
                .map(onset -> cut().epoch(filtered, stretch.secondsInto(onset)))
                .toList();
    }

    private Cut cut() {
        return new Cut(fromHz, toHz, points, pointSeconds);
    }
}
