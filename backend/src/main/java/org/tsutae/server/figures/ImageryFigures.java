package org.tsutae.server.figures;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.imagery.Distances;
import org.tsutae.imagery.ElectrodeCount;
import org.tsutae.imagery.Epoch;
import org.tsutae.imagery.ImageryMethod;
import org.tsutae.imagery.Known;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.EegEvent.Task;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.TaskTrial;
import org.tsutae.statistics.Accuracy;

/**
 * All that is worked out from a session's raw EEG.
 *
 * @param unreadable how many trials have not arrived, or are damaged
 * @param comparison absent until the chosen tasks have enough trials outside the screening
 */
public record ImageryFigures(
        int unreadable, List<TaskMaps> maps, @Nullable Comparison comparison) {
    /** With the limits below, this bounds what one page can cost. */
    private static final int MOST_A_TASK = 20;

    private static final int MOST_ELECTRODES = 32;

    public record Comparison(
            Map<ImageryMethod, Accuracy> methods, List<ElectrodeCount> electrodes, DistancePlot distances) {}

    /** The latest of each task, which are all that {@link #of} needs. */
    public static List<TaskTrial> wanted(List<TaskTrial> all) {
        return Stream.of(Task.values())
                .map(task -> all.stream().filter(trial -> trial.task() == task).toList())
                .flatMap(trials -> trials.stream().skip(Math.max(0, trials.size() - MOST_A_TASK)))
                .toList();
    }

    public static ImageryFigures of(
            List<TaskTrial> trials, EegEvent.@Nullable TasksChosen tasks, Function<TaskTrial, Optional<Epoch>> reader) {
        Map<Task, List<Epoch>> byTask = new EnumMap<>(Task.class);
        List<Known<Epoch>> compared = new ArrayList<>();
        int unreadable = 0;
        for (TaskTrial trial : trials) {
            Epoch epoch = reader.apply(trial).map(ImageryFigures::lean).orElse(null);
            if (epoch == null) {
                unreadable++;
                continue;
            }
            byTask.computeIfAbsent(trial.task(), any -> new ArrayList<>()).add(epoch);
            // The screening chose the pair, so its trials would flatter it.
            if (tasks != null
                    && trial.purpose() != Question.Purpose.SCREENING
                    && (trial.task() == tasks.yes() || trial.task() == tasks.no())) {
                compared.add(new Known<>(epoch, trial.task() == tasks.yes()));
            }
        }
        return new ImageryFigures(
                unreadable,
                byTask.entrySet().stream()
                        .map(task -> TaskMaps.of(task.getKey(), task.getValue()))
                        .toList(),
                Known.fewestOfAnAnswer(compared) < 3 ? null : compare(compared));
    }

    private static Epoch lean(Epoch epoch) {
        return epoch.only(IntStream.range(
                                0, Math.min(MOST_ELECTRODES, epoch.channels().size()))
                        .boxed()
                        .toList())
                .lean();
    }

    private static Comparison compare(List<Known<Epoch>> trials) {
        Map<ImageryMethod, Accuracy> methods = new EnumMap<>(ImageryMethod.class);
        for (ImageryMethod method : ImageryMethod.values()) {
            methods.put(method, ImageryMethod.accuracy(method.leaveOneOut(trials)));
        }
        return new Comparison(methods, ElectrodeCount.of(trials), DistancePlot.of(Distances.of(trials)));
    }
}
