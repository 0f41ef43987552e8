package org.tsutae.agent.session;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.store.Spool;
import org.tsutae.protocol.Sha256;
import org.tsutae.recording.SampleChunk;
import org.tsutae.recording.Samples;
import org.tsutae.sessionlog.HearingEvent;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SignalEvent.SamplesRecorded;
import org.tsutae.sessionlog.Transcript;

/** Writes one session's events and samples, stamped with its running time. Bytes are durable before an entry names them. */
final class Journal implements AutoCloseable {
    private final AgentFolder folder;
    private final SampleSource source;
    private final Clock clock;
    private final List<LogEntry> entries;
    private final Spool spool;
    private Session session;
    private double elapsedAtStopSeconds;
    private @Nullable Double sourceTimeOfStartSeconds;

    /** Goes on from what the log holds, with the session's clock stopped. */
    Journal(
            AgentFolder folder,
            SampleSource source,
            Clock clock,
            UUID sessionId,
            List<Transcript.Line> earlierWordLines) {
        this.folder = folder;
        this.source = source;
        this.clock = clock;
        this.entries = new ArrayList<>(folder.log().session(sessionId));
        this.spool = new Spool(folder.path().resolve("recording").resolve(sessionId + ".samples"));
        this.session = new Session(sessionId, Transcript.of(entries), earlierWordLines);
        this.elapsedAtStopSeconds = entries.isEmpty() ? 0 : lastEntry().elapsedMillis() / 1000.0;
    }

    Session session() {
        return session;
    }

    LogEntry lastEntry() {
        return entries.get(entries.size() - 1);
    }

    double elapsedSeconds() {
        return sourceTimeOfStartSeconds == null ? elapsedAtStopSeconds : source.nowSeconds() - sourceTimeOfStartSeconds;
    }

    boolean running() {
        return sourceTimeOfStartSeconds != null;
    }

    void startClock() {
        sourceTimeOfStartSeconds = source.nowSeconds() - elapsedSeconds();
    }

    void stopClock() {
        elapsedAtStopSeconds = elapsedSeconds();
        sourceTimeOfStartSeconds = null;
    }

    void append(List<? extends SessionEvent> events) {
        entries.addAll(folder.log().append(session.id(), clock.instant(), Math.round(elapsedSeconds() * 1000), events));
        session = new Session(session.id(), Transcript.of(entries), session.earlierWordLines());
    }

    void record(SampleSource.Frame frame) {
        if (sourceTimeOfStartSeconds != null) {
            spool.append(source.info(), frame.timeSeconds() - sourceTimeOfStartSeconds, frame.values());
        }
    }

    int unsealedFrames() {
        return spool.frames();
    }

    /** Logs the samples since the last chunk as belonging to no trial. */
    void sealSamples() {
        // A crash between the entry and the clearing leaves samples that the log already names.
        spool.chunk()
                .map(folder.blobs()::put)
                .filter(name ->
                        entries.stream().noneMatch(entry -> entry.blobs().contains(name)))
                .ifPresent(name -> append(List.of(
                        session.soundsPlaying() ? new HearingEvent.SoundsSampled(name) : new SamplesRecorded(name))));
        spool.clear();
    }

    /** The chunks since the latest run of sounds began. */
    List<Sha256> soundChunks() {
        List<Sha256> chunks = new ArrayList<>();
        for (LogEntry entry : entries) {
            if (entry.event() instanceof HearingEvent.SoundsStarted) {
                chunks.clear();
            } else if (entry.event() instanceof HearingEvent.SoundsSampled sampled) {
                chunks.add(sampled.chunk());
            }
        }
        return chunks;
    }

    /** Logs what becomes of the samples since the last chunk, judged from the very bytes that are stored. */
    void sealTrial(BiFunction<Sha256, Samples, List<SessionEvent>> judge) {
        byte[] chunk = spool.chunk().orElseThrow();
        append(judge.apply(folder.blobs().put(chunk), SampleChunk.decode(chunk)));
        spool.clear();
    }

    /** Keeps what an interrupted run had recorded, and counts its time. */
    void salvageSamples() {
        spool.chunk()
                .map(SampleChunk::decode)
                .ifPresent(samples -> elapsedAtStopSeconds =
                        Math.max(elapsedAtStopSeconds, samples.timeSeconds(samples.count() - 1)));
        sealSamples();
    }

    @Override
    public void close() {
        spool.close();
    }
}
