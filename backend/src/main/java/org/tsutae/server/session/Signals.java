package org.tsutae.server.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.tsutae.imagery.Epoch;
import org.tsutae.imagery.ImagerySettings;
import org.tsutae.nirs.AdaptiveModel;
import org.tsutae.nirs.FeaturePlot;
import org.tsutae.nirs.NirsModel;
import org.tsutae.nirs.Trial;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.nirs.Waves;
import org.tsutae.protocol.Sha256;
import org.tsutae.recording.SampleChunk;
import org.tsutae.recording.Samples;
import org.tsutae.server.rawdata.RawData;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.QuestionEvent.TrialRecorded;
import org.tsutae.sessionlog.Transcript;

/** Waves and plots, computed from the raw chunks and models that a session names. What cannot be read is empty. */
@Component
class Signals {
    /** Well above a trial of any real device, and low enough that no upload can tie the server up. */
    private static final int MAX_TRIAL_BYTES = 4 << 20;

    private static final int MAX_POINTS = 720;
    private static final int PROBES = 2;

    private final RawData rawData;

    Signals(RawData rawData) {
        this.rawData = rawData;
    }

    record Span(double startSeconds, double endSeconds) {}

    /** The library's {@link Waves}, with the windows that the model read on this probe. */
    record ProbeWaves(List<Double> seconds, List<Double> hb, List<Double> hr, List<Span> windows) {}

    /** One item a probe, null where its signal is faulty. */
    Optional<List<@Nullable ProbeWaves>> waves(UUID patientId, Transcript.Line line) {
        Optional<NirsModel> model = line.outcome() instanceof AnswerGiven answer && answer.model() != null
                ? model(patientId, answer.model())
                : Optional.empty();
        return Optional.ofNullable(line.trial())
                .flatMap(recorded -> trial(patientId, recorded))
                .map(trial -> {
                    List<@Nullable ProbeWaves> probes = new ArrayList<>();
                    for (int probe = 0; probe < PROBES; probe++) {
                        List<Span> windows = windows(model, probe);
                        probes.add(trial.waves(probe)
                                .map(waves -> new ProbeWaves(
                                        thin(waves.seconds()), thin(waves.hb()), thin(waves.hr()), windows))
                                .orElse(null));
                    }
                    return probes;
                });
    }

    /** The model's own trials, and the answers that it gave among {@code lines}. */
    Optional<FeaturePlot> plot(UUID patientId, Sha256 name, List<Transcript.Line> lines) {
        List<FeaturePlot.Point> answers = new ArrayList<>();
        for (Transcript.Line line : lines) {
            if (line.outcome() instanceof AnswerGiven answer && name.equals(answer.model())) {
                List<Double> features = answer.features();
                if (features.size() == 2 && features.stream().allMatch(value -> Float.isFinite(value.floatValue()))) {
                    answers.add(new FeaturePlot.Point(
                            features.get(0), features.get(1), answer.yes(), FeaturePlot.Role.ANSWER));
                }
            }
        }
        return model(patientId, name).flatMap(model -> unlessMalformed(() -> model.plot(answers)));
    }

    Optional<AdaptiveModel> adaptiveModel(UUID patientId, Sha256 name) {
        return rawData.find(patientId, name).flatMap(json -> unlessMalformed(() -> AdaptiveModel.fromJson(json)));
    }

    Optional<Samples> samples(UUID patientId, Sha256 chunk) {
        return rawData.find(patientId, chunk).flatMap(bytes -> unlessMalformed(() -> SampleChunk.decode(bytes)));
    }

    /** A bedside seals an EEG trial as one chunk. */
    Optional<Epoch> epoch(UUID patientId, TrialRecorded recorded) {
        return recorded.chunks().stream()
                .findFirst()
                .flatMap(chunk -> samples(patientId, chunk))
                .flatMap(samples -> unlessMalformed(() -> {
                    TrialTiming timing =
                            new ImagerySettings(recorded.restBeforeSeconds(), recorded.answerSeconds()).timing();
                    return Epoch.faultIn(samples, timing).isEmpty()
                            ? Optional.of(Epoch.of(samples, timing))
                            : Optional.<Epoch>empty();
                }))
                .flatMap(epoch -> epoch);
    }

    private Optional<NirsModel> model(UUID patientId, Sha256 name) {
        return rawData.find(patientId, name).flatMap(json -> unlessMalformed(() -> NirsModel.fromJson(json)));
    }

    private Optional<Trial> trial(UUID patientId, TrialRecorded recorded) {
        List<byte[]> chunks = new ArrayList<>();
        long bytes = 0;
        for (Sha256 name : recorded.chunks()) {
            Optional<byte[]> chunk = rawData.find(patientId, name);
            bytes += chunk.map(found -> found.length).orElse(0);
            if (chunk.isEmpty() || bytes > MAX_TRIAL_BYTES) {
                return Optional.empty();
            }
            chunks.add(chunk.get());
        }
        return unlessMalformed(() -> Trial.of(
                Samples.concat(chunks.stream().map(SampleChunk::decode).toList()),
                new TrialTiming(recorded.restBeforeSeconds(), recorded.answerSeconds(), recorded.restAfterSeconds())));
    }

    private static List<Span> windows(Optional<NirsModel> answering, int probe) {
        if (answering.isEmpty() || answering.get().channel() != probe) {
            return List.of();
        }
        NirsModel model = answering.get();
        Span window = new Span(model.windowStartSeconds(), model.windowEndSeconds());
        double lag = model.settings().hbLagSeconds();
        // Feature set 1 reads the blood volume later than the heart rate.
        return model.featureSet() == 1
                ? List.of(window, new Span(window.startSeconds() + lag, window.endSeconds() + lag))
                : List.of(window);
    }

    /** The waves are low-passed far below this rate, so dropping samples loses nothing that shows. */
    private static List<Double> thin(List<Double> wave) {
        int step = 1 + wave.size() / MAX_POINTS;
        return IntStream.iterate(0, i -> i < wave.size(), i -> i + step)
                .mapToObj(wave::get)
                .toList();
    }

    /** Uploaded bytes can fail the mathematics in any way, and none may fail the page. */
    static <T> Optional<T> unlessMalformed(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }
}
