package org.tsutae.formats.snirf;

import java.util.Arrays;
import java.util.List;
import org.tsutae.recording.EventList;
import org.tsutae.recording.Recording;

/** Reads the stim groups of a file. Their times are in seconds, whatever the file's time unit. */
final class Stimuli {
    private Stimuli() {}

    static List<Recording.Event> read(HdfGroup nirs, double startSeconds, List<String> warnings) {
        var events = new EventList();
        for (List<HdfGroup> twins : nirs.indexed("stim")) {
            HdfGroup stim = twins.get(0);
            String label = stim.text("name");
            double[] table = stim.numbers("data");
            for (HdfGroup twin : twins.subList(1, twins.size())) {
                if (!twin.text("name").equals(label) || !Arrays.equals(twin.numbers("data"), table)) {
                    warnings.add(stim.name() + " and " + twin.name() + " differ; " + stim.name() + " is used.");
                }
            }
            int[] shape = stim.shape("data");
            // A single stimulus is sometimes stored as a vector or as a column.
            int width = shape.length == 2 && !Arrays.equals(shape, new int[] {3, 1}) ? shape[1] : table.length;
            int unreadable = 0;
            for (int at = 0; at < table.length; at += width) {
                double onset = table[at] - startSeconds;
                if (Double.isFinite(onset)) {
                    events.add(label.isEmpty() ? stim.name() : label, onset, width > 1 ? table[at + 1] : 0);
                } else {
                    unreadable++;
                }
            }
            if (unreadable > 0) {
                warnings.add("Rows of " + stim.name() + " with no onset are left out: " + unreadable + ".");
            }
        }
        return events.toList();
    }
}
