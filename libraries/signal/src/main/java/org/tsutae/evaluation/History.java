package org.tsutae.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.tsutae.formats.ReadOptions;
import org.tsutae.formats.Recordings;
import org.tsutae.nirs.TaskRecording;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;

/** Recordings of past visits, read with the labels and channels of the recording under test. */
public record History(List<TaskRecording> visits, List<String> warnings) {
    /** Living light does not repeat for so many samples. */
    private static final int STRETCH = 32;
    /** So many stretches of one recording, spread evenly, are looked for in the other. */
    private static final int MOST_STRETCHES = 200;
    /** Of a channel's range: a few steps of a 16-bit copy. */
    private static final double ROUNDING = 1e-4;
    /** Of a value: a few steps of a copy in single precision. */
    private static final double SINGLE_PRECISION = 2e-7;

    public History {
        visits = List.copyOf(visits);
        warnings = List.copyOf(warnings);
    }

    /**
     * Reads the files in order.
     *
     * @throws RecordingException if one lacks a label or channel, or repeats the light of the task or another file
     */
    public static History read(List<Path> files, ReadOptions options, TaskRecording task) {
        List<TaskRecording> visits = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Path file : files) {
            Recording recording = Recordings.read(file, options);
            TaskRecording visit;
            try {
                visit = TaskRecording.of(recording, task.yesLabel(), task.noLabel(), task.channelNames());
            } catch (RecordingException e) {
                throw new RecordingException("History " + file + ": " + e.getMessage(), e);
            }
            if (shareLight(visit, task)) {
                throw new RecordingException("History " + file + " holds the recording under test, or part of it");
            }
            if (visits.stream().anyMatch(other -> shareLight(visit, other))) {
                throw new RecordingException("History " + file + " repeats an earlier history file");
            }
            visits.add(visit);
            recording.warnings().forEach(warning -> warnings.add("History " + file + ": " + warning));
        }
        return new History(visits, warnings);
    }

    /** By the samples, give or take rounding, so that a renamed, converted or shortened copy is known too. */
    static boolean shareLight(TaskRecording one, TaskRecording other) {
        return IntStream.range(0, one.channelNames().size())
                .anyMatch(channel ->
                        share(one.samples().channel(channel), other.samples().channel(channel)));
    }

    private static boolean share(double[] one, double[] other) {
        double[] shorter = one.length <= other.length ? one : other;
        double[] longer = one.length <= other.length ? other : one;
        double tolerance = Math.max(tolerance(one), tolerance(other));
        int stride = Math.max(STRETCH, shorter.length / MOST_STRETCHES);
        for (int from = 0; from + STRETCH <= shorter.length; from += stride) {
            double[] stretch = Arrays.copyOfRange(shorter, from, from + STRETCH);
            // Dark, clipped or coarse light can repeat by chance.
            long levels = Arrays.stream(stretch)
                    .map(value -> Math.rint(value / tolerance / 2))
                    .distinct()
                    .count();
            if (levels > STRETCH / 4 && occursIn(longer, stretch, tolerance)) {
                return true;
            }
        }
        return false;
    }

    private static double tolerance(double[] light) {
        DoubleSummaryStatistics range =
                Arrays.stream(light).filter(Double::isFinite).summaryStatistics();
        return ROUNDING * (range.getMax() - range.getMin()) + SINGLE_PRECISION * Math.abs(range.getMax());
    }

    private static boolean occursIn(double[] light, double[] stretch, double tolerance) {
        for (int from = 0; from + STRETCH <= light.length; from++) {
            int same = 0;
            while (same < STRETCH && Math.abs(light[from + same] - stretch[same]) <= tolerance) {
                same++;
            }
            if (same == STRETCH) {
                return true;
            }
        }
        return false;
    }
}
