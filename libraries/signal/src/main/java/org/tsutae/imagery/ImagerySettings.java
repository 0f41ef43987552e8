package org.tsutae.imagery;

import java.util.Map;
import java.util.TreeMap;
import org.tsutae.nirs.TrialTiming;

/** The figures of an imagery trial that a study may change. */
public record ImagerySettings(double cueSeconds, double taskSeconds) {
    public static final ImagerySettings DEFAULT = new ImagerySettings(6, 5);

    /** Recorded after the task, so that the filter's edge falls outside it. */
    private static final double MARGIN_SECONDS = 1;

    public ImagerySettings {
        if (!(cueSeconds >= 2 && cueSeconds <= 10 && taskSeconds >= 2 && taskSeconds <= 10)) {
            throw new IllegalArgumentException("The cue and the task each last 2 to 10 s");
        }
    }

    /** The defaults with these changed. Throws {@link IllegalArgumentException} for an unknown name or a bad figure. */
    public static ImagerySettings of(Map<String, Double> changed) {
        for (String name : changed.keySet()) {
            if (!DEFAULT.parameters().containsKey(name)) {
                throw new IllegalArgumentException("There is no parameter " + name);
            }
        }
        return new ImagerySettings(
                changed.getOrDefault("cueSeconds", DEFAULT.cueSeconds),
                changed.getOrDefault("taskSeconds", DEFAULT.taskSeconds));
    }

    /** By the names that study protocols and session logs give them. */
    public Map<String, Double> parameters() {
        return new TreeMap<>(Map.of("cueSeconds", cueSeconds, "taskSeconds", taskSeconds));
    }

    public TrialTiming timing() {
        return new TrialTiming(cueSeconds, taskSeconds, MARGIN_SECONDS);
    }
}
