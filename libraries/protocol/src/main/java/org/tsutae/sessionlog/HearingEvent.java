package org.tsutae.sessionlog;

import java.util.List;
import org.tsutae.protocol.Sha256;

/** The check of hearing and attention: runs of common noises and rare tones, and what the EEG made of them. */
public sealed interface HearingEvent extends SessionEvent {
    enum Sound {
        NOISE,
        /** 1000 Hz in the left ear. */
        HIGH,
        /** 100 Hz in the right ear. */
        LOW
    }

    record HearingCheckStarted(int runs) implements HearingEvent {}

    /** A run begins. It is void unless {@link SoundsPlayed} comes next. */
    record SoundsStarted(Sound attended) implements HearingEvent {}

    /** Samples of a run that is under way, which hold no answer of the patient's. */
    record SoundsSampled(Sha256 chunk) implements HearingEvent {
        @Override
        public List<Sha256> blobs() {
            return List.of(chunk);
        }
    }

    /**
     * A whole run.
     *
     * @param onsets as the browser's audio clock measured them, without the latency
     * @param latencyMillis how much later a sound shows in this device's EEG
     * @param clockErrorMillis at most by this much were the browser's clock and the session's mismatched
     */
    record SoundsPlayed(
            Sound attended, List<Sha256> chunks, List<Onset> onsets, double latencyMillis, double clockErrorMillis)
            implements HearingEvent {
        @Override
        public List<Sha256> blobs() {
            return chunks;
        }
    }

    /** In the seconds that stamp the session's samples. */
    record Onset(Sound sound, double seconds) {}

    /**
     * The result.
     *
     * @param balanced whether each tone was attended to in as many runs, so that a P300 cannot come from the tones themselves
     * @param rejected the sounds whose response was too large or not whole
     * @param mmn tones against noises
     * @param p300 the attended tone against the other
     */
    record HearingAssessed(
            int runs,
            boolean balanced,
            int sounds,
            int rejected,
            List<String> badChannels,
            double latencyMillis,
            BrainResponse mmn,
            BrainResponse p300)
            implements HearingEvent {}
}
