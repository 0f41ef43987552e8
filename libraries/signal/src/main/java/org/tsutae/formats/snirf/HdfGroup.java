package org.tsutae.formats.snirf;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Link;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.links.ExternalLink;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tsutae.recording.RecordingException;

/** An HDF5 group, read leniently: writers store a number as any numeric type, and a scalar as an array of one. */
record HdfGroup(Group group) {
    /** Of a dataset that is read whole, and of one compressed chunk of a table. */
    private static final long MAX_PIECE_BYTES = 64 << 20;
    /** Twice what deflate can reach. */
    private static final long MAX_COMPRESSION = 2000;
    /** Up to this size, a table of one repeated value may take next to no room in the file. */
    private static final long ALWAYS_PLAUSIBLE_BYTES = 16 << 20;

    String name() {
        return group.getName();
    }

    Optional<HdfGroup> child(String name) {
        return node(name) instanceof Group found ? Optional.of(new HdfGroup(found)) : Optional.empty();
    }

    /** Groups such as stim, stim1 and stim2, by index; where two share one, the unpadded is first. */
    List<List<HdfGroup>> indexed(String prefix) {
        Pattern pattern = Pattern.compile(prefix + "(\\d{0,9})");
        Map<Integer, List<HdfGroup>> byIndex = new TreeMap<>();
        for (String name : group.getChildren().keySet().stream()
                .sorted(Comparator.comparingInt(String::length))
                .toList()) {
            Matcher match = pattern.matcher(name);
            if (match.matches()) {
                int index = match.group(1).isEmpty() ? 0 : Integer.parseInt(match.group(1));
                child(name)
                        .ifPresent(found -> byIndex.computeIfAbsent(index, unused -> new ArrayList<>())
                                .add(found));
            }
        }
        return List.copyOf(byIndex.values());
    }

    /** The dimensions of a dataset; none if it is absent, empty or scalar. */
    int[] shape(String name) {
        return dataset(name).map(Dataset::getDimensions).orElse(new int[0]);
    }

    /** A dataset's numbers, row after row; none if it is absent. */
    double[] numbers(String name) {
        return asNumbers(flat(name), group.getPath() + name);
    }

    /** A dataset that may be too long to read whole. */
    Optional<HdfTable> table(String name) {
        return dataset(name).map(dataset -> new HdfTable((DatasetBase) dataset));
    }

    static double[] asNumbers(Object flat, String path) {
        if (flat instanceof double[] doubles) {
            return doubles;
        } else if (flat instanceof float[] floats) {
            return IntStream.range(0, floats.length).mapToDouble(i -> floats[i]).toArray();
        }
        double[] numbers = new double[Array.getLength(flat)];
        for (int i = 0; i < numbers.length; i++) {
            if (!(Array.get(flat, i) instanceof Number number)) {
                throw new RecordingException(path + " should hold numbers");
            }
            numbers[i] = number.doubleValue();
        }
        return numbers;
    }

    /** A dataset's strings; none if it is absent. */
    List<String> texts(String name) {
        Object flat = flat(name);
        return IntStream.range(0, Array.getLength(flat))
                .mapToObj(i -> Array.get(flat, i) instanceof Number number && number.doubleValue() == number.longValue()
                        ? Long.toString(number.longValue())
                        : String.valueOf(Array.get(flat, i)).trim())
                .toList();
    }

    /** A dataset's first string; empty if it is absent. */
    String text(String name) {
        return texts(name).stream().findFirst().orElse("");
    }

    private Object flat(String name) {
        return dataset(name).map(HdfGroup::whole).orElse(new double[0]);
    }

    private static Object whole(Dataset dataset) {
        requireSmall(
                dataset.getPath(),
                (double) dataset.getSize()
                        * Math.max(Double.BYTES, dataset.getDataType().getSize()));
        return dataset.isScalar() ? new Object[] {dataset.getData()} : dataset.getDataFlat();
    }

    private static void requireSmall(String what, double bytes) {
        if (bytes > MAX_PIECE_BYTES) {
            throw new RecordingException(what + " is too large: the limit is " + (MAX_PIECE_BYTES >> 20) + " MB");
        }
    }

    private Optional<Dataset> dataset(String name) {
        if (!(node(name) instanceof Dataset dataset) || dataset.isEmpty() || dataset.getSize() == 0) {
            return Optional.empty();
        }
        double room = (double) dataset.getHdfFile().size();
        if (dataset instanceof ChunkedDataset chunked) {
            requireSmall("a chunk of " + dataset.getPath(), bytes(dataset, chunked.getChunkDimensions()));
            room = Math.max(ALWAYS_PLAUSIBLE_BYTES, room * MAX_COMPRESSION);
        }
        if (bytes(dataset, dataset.getDimensions()) > room) {
            throw new RecordingException(dataset.getPath() + " claims to be larger than the file can hold");
        }
        return Optional.of(dataset);
    }

    private static double bytes(Dataset dataset, int[] shape) {
        return Arrays.stream(shape)
                .mapToDouble(length -> (double) Integer.toUnsignedLong(length))
                .reduce(
                        (double) Integer.toUnsignedLong(dataset.getDataType().getSize()),
                        (product, length) -> product * length);
    }

    private @Nullable Node node(String name) {
        Node node = group.getChildren().get(name);
        if (node instanceof ExternalLink) {
            throw new RecordingException(node.getPath() + " is a link to another file, which is not followed");
        }
        return node instanceof Link link ? link.getTarget() : node;
    }
}
