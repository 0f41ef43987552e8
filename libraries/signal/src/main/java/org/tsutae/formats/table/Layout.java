package org.tsutae.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.tsutae.recording.Optics;
import org.tsutae.recording.StartTime;

/**
 * Where a table keeps what.
 *
 * @param lastHeaderLine the samples begin after this line
 * @param statedRateHz the rate, where it is not to be measured
 */
record Layout(
        String format,
        char separator,
        Numbers numbers,
        Row header,
        long lastHeaderLine,
        Optional<TimeColumn> time,
        OptionalDouble statedRateHz,
        List<Column> channels,
        List<Integer> markers,
        OptionalInt status,
        Optional<StartTime> start,
        List<String> unread,
        List<String> warnings) {

    record TimeColumn(int index, double unitsPerSecond) {}

    record Column(int index, String name, String unit, Optional<Optics> optics) {}
}
