package org.tsutae.formats.edf;

import java.util.ArrayList;
import java.util.List;
import org.tsutae.recording.BlockCursor;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Progress;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.SampleBlock;
import org.tsutae.recording.Track;

/** Samples between two leaps of time. */
record Run(double startSeconds, long count) {
    /** It takes a pass over the samples only if there is a leap. */
    static List<Run> of(OpenRecording source, Track track, Progress progress) {
        if (track.timing().leaps() == 0) {
            return List.of(new Run(0, track.count()));
        }
        List<Run> runs = new ArrayList<>();
        double start = 0;
        double last = 0;
        long count = 0;
        BlockCursor blocks = source.blocks(track).reporting(track, "Finding gaps", progress);
        for (SampleBlock block = blocks.next(); block != null; block = blocks.next()) {
            for (int i = 0; i < block.count(); i++, count++) {
                double seconds = block.timeSeconds(i);
                if (count > 0 && track.timing().isLeap(seconds - last)) {
                    runs.add(new Run(start, count));
                    start = seconds;
                    count = 0;
                }
                last = seconds;
            }
            if (runs.size() > RecordScan.MAX_GAPS) {
                throw new RecordingException("the recording has more than " + RecordScan.MAX_GAPS + " gaps");
            }
        }
        runs.add(new Run(start, count));
        return runs;
    }
}
