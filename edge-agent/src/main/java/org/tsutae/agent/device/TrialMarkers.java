package org.tsutae.agent.device;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.TaskTrial;

/**
 * Marks a trial's periods at the times of the very samples that begin them, so that drift cannot part the two. Anyone
 * on the network can read markers, so they carry no question and no answer of the patient's own.
 */
final class TrialMarkers {
    private final ObjDoubleConsumer<String> outlet;
    private final double rateHz;
    private final Map<Integer, String> due = new HashMap<>();
    private int frames;
    private double lastSeconds;

    TrialMarkers(ObjDoubleConsumer<String> outlet, double rateHz) {
        this.outlet = outlet;
        this.rateHz = rateHz;
    }

    synchronized void begin(Question question, TrialTiming timing) {
        frames = 0;
        due.put(0, "trial-start");
        due.put(timing.onsetIndex(rateHz), "answer-start" + askedFor(question));
        due.put((int) Math.round((timing.restBeforeSeconds() + timing.answerSeconds()) * rateHz), "answer-end");
        due.put(timing.sampleCount(rateHz) - 1, "trial-end");
    }

    private static String askedFor(Question question) {
        if (!question.purpose().calibrates()) {
            return "";
        }
        return "/"
                + TaskTrial.screenedBy(question)
                        .map(task -> task.name().toLowerCase(Locale.ROOT))
                        .orElse(Boolean.TRUE.equals(question.expected()) ? "yes" : "no");
    }

    synchronized void pass(double frameSeconds) {
        lastSeconds = frameSeconds;
        String label = due.isEmpty() ? null : due.remove(frames++);
        if (label != null) {
            outlet.accept(label, frameSeconds);
        }
    }

    synchronized void end() {
        if (!due.isEmpty()) {
            due.clear();
            outlet.accept("trial-void", lastSeconds);
        }
    }
}
