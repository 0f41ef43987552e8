package org.tsutae.formats.snirf;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.WritableGroup;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes a small SNIRF file, whose datasets under /nirs a test may replace or remove. */
final class SnirfFixture {
    static final int COUNT = 50;

    private final Map<String, Object> datasets = new TreeMap<>();
    private DatasetCreationOptions tableOptions = DatasetCreationOptions.DEFAULT;

    /** Two channels at 10 Hz from 2 s on, and one stimulus 1 s in. */
    SnirfFixture() {
        with("metaDataTags/TimeUnit", "s");
        with("probe/wavelengths", new double[] {760, 850});
        with(
                "data1/dataTimeSeries",
                IntStream.range(0, COUNT)
                        .mapToObj(i -> new double[] {i, 100 + i})
                        .toArray(double[][]::new));
        times(i -> 2 + i / 10.0);
        for (int column = 1; column <= 2; column++) {
            with("data1/measurementList" + column + "/sourceIndex", 1);
            with("data1/measurementList" + column + "/detectorIndex", 3);
            with("data1/measurementList" + column + "/wavelengthIndex", column);
            with("data1/measurementList" + column + "/dataType", 1);
        }
        with("stim1/name", "task");
        with("stim1/data", new double[][] {{3, 1, 1}});
    }

    SnirfFixture with(String path, Object data) {
        datasets.put(path, data);
        return this;
    }

    /** Compresses the table, in chunks of this shape. */
    SnirfFixture chunked(int... shape) {
        tableOptions = DatasetCreationOptions.builder()
                .chunkDimensions(shape)
                .deflate()
                .build();
        return this;
    }

    SnirfFixture without(String prefix) {
        datasets.keySet().removeIf(path -> path.startsWith(prefix));
        return this;
    }

    SnirfFixture times(IntToDoubleFunction time) {
        return with("data1/time", IntStream.range(0, COUNT).mapToDouble(time).toArray());
    }

    Path write(Path file) {
        try (WritableHdfFile hdf = HdfFile.write(file)) {
            hdf.putDataset("formatVersion", "1.0");
            Map<String, WritableGroup> groups = new HashMap<>();
            datasets.forEach((path, data) -> {
                WritableGroup group = groups.computeIfAbsent("", root -> hdf.putGroup("nirs"));
                int start = 0;
                for (int slash = path.indexOf('/'); slash > 0; slash = path.indexOf('/', start)) {
                    WritableGroup parent = group;
                    String name = path.substring(start, slash);
                    group = groups.computeIfAbsent(path.substring(0, slash), absent -> parent.putGroup(name));
                    start = slash + 1;
                }
                group.putDataset(
                        path.substring(start),
                        data,
                        path.endsWith("dataTimeSeries") ? tableOptions : DatasetCreationOptions.DEFAULT);
            });
        }
        return file;
    }
}
