package org.tsutae.agent.channel;

import java.util.List;
import java.util.Optional;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.store.BlobStore;
import org.tsutae.imagery.ImagerySettings;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.StudySession;

/** The ways of hearing answers that this agent has. */
public final class Channels {
    public static final String ADAPTIVE = "nirs.adaptive";
    public static final String PAPER = "nirs.paper";
    public static final String EEG_ADAPTIVE = "eeg.adaptive";
    public static final String EEG_PAPER = "eeg.paper";
    public static final String KEYED = "keyed.partner";
    /** The default first. */
    public static final List<String> IDS = List.of(ADAPTIVE, PAPER, EEG_ADAPTIVE, EEG_PAPER, KEYED);

    private final List<YesNoChannel> all;

    public Channels(BlobStore blobs) {
        StoredTrials stored = new StoredTrials(blobs);
        all = List.of(
                new AdaptiveNirsChannel(blobs),
                new NirsChannel(blobs),
                new ImageryChannel(blobs, new ImageryTraining(blobs, stored, true), ImagerySettings.DEFAULT),
                new ImageryChannel(blobs, new ImageryTraining(blobs, stored, false), ImagerySettings.DEFAULT),
                KeyedChannel.DEFAULT);
    }

    /** Empty for keyed answers. */
    public static Optional<Sensor> sensorOf(String id) {
        return id.equals(KEYED)
                ? Optional.empty()
                : Optional.of(id.startsWith(ImageryChannel.NAME) ? Sensor.EEG : Sensor.LIGHT);
    }

    public static String idOf(SessionStarted started) {
        return started.channel() + "." + started.method();
    }

    /** The default first. */
    public List<YesNoChannel> all() {
        return all;
    }

    public Optional<YesNoChannel> find(String id) {
        return all.stream().filter(channel -> channel.id().equals(id)).findFirst();
    }

    /** The one that a session began with, with its study's parameters. */
    public YesNoChannel of(SessionStarted started) {
        YesNoChannel channel = find(idOf(started))
                .orElseThrow(() -> new IllegalStateException("this release has no method " + idOf(started)));
        StudySession study = started.study();
        return study == null ? channel : channel.with(study.parameters());
    }
}
