package org.tsutae.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tsutae.formats.Recordings;
import org.tsutae.nirs.TaskRecording;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.Samples;

/** Recordings of past visits, read with the labels and channels of the recording under test. */
public record History(List<TaskRecording> visits, List<String> warnings) {
    /** Living light does not repeat for so many samples. */
    private static final int STRETCH = 32;

    public History {
        visits = List.copyOf(visits);
        warnings = List.copyOf(warnings);
    }

    /**
     * Reads the files in order.
     *
     * @throws RecordingException if one lacks a label or channel, or repeats the light of the task or another file
     */
    public static History read(List<Path> files, TaskRecording task) {
        List<TaskRecording> visits = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Path file : files) {
            Recording recording = Recordings.read(file);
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

    /** By the samples in single precision, so that a renamed, rewritten or shortened copy is known too. */
    static boolean shareLight(TaskRecording one, TaskRecording other) {
        for (int channel = 0; channel < one.channelNames().size(); channel++) {
            Set<List<Float>> stretches = new HashSet<>();
            List<Float> light = light(one.samples(), channel);
            for (int from = 0; from + STRETCH <= light.size(); from += STRETCH) {
                List<Float> stretch = light.subList(from, from + STRETCH);
                // Dark, clipped or coarse light can repeat by chance.
                if (new HashSet<>(stretch).size() > STRETCH / 4) {
                    stretches.add(stretch);
                }
            }
            List<Float> otherLight = light(other.samples(), channel);
            if (IntStream.rangeClosed(0, otherLight.size() - STRETCH)
                    .anyMatch(from -> stretches.contains(otherLight.subList(from, from + STRETCH)))) {
                return true;
            }
        }
        return false;
    }

    private static List<Float> light(Samples samples, int channel) {
        return IntStream.range(0, samples.count())
                .mapToObj(i -> (float) samples.value(channel, i))
                .toList();
    }
}
