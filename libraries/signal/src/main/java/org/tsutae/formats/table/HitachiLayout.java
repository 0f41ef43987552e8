package org.tsutae.formats.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.recording.Excerpt;
import org.tsutae.recording.Optics;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.StartTime;

/** The export of a Hitachi ETG: rows of settings, a row "Data", then a table whose first column counts the samples. */
final class HitachiLayout {
    private static final Pattern CHANNEL = Pattern.compile("ch(\\d{1,4})(?:\\((\\d{3,4}(?:[.,]\\d+)?)\\))?");
    private static final Pattern DATE =
            Pattern.compile("(\\d{4})[/-](\\d\\d?)[/-](\\d\\d?)[ T]+(\\d\\d?):(\\d\\d)(?::(\\d\\d))?");
    private static final Pattern TIME = Pattern.compile("(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d+)?)");
    /** A diode lies within a few nanometres of its nominal wavelength. */
    private static final double WAVELENGTH_TOLERANCE_NM = 30;

    private final char separator;
    private final List<Row> settings;
    private final Row header;
    private final long lastHeaderLine;
    private final List<Row> data;
    private final Numbers numbers;
    private final List<String> warnings = new ArrayList<>();

    private HitachiLayout(Beginning beginning, int headerIndex) {
        separator = beginning.separator();
        settings = beginning.rows().subList(0, headerIndex);
        header = beginning.rows().get(headerIndex);
        List<Row> rows = beginning.rows();
        boolean hasUnits = headerIndex + 1 < rows.size() && HeaderSearch.isUnits(rows.get(headerIndex + 1));
        lastHeaderLine = rows.get(hasUnits ? headerIndex + 1 : headerIndex).line();
        data = rows.subList(headerIndex + (hasUnits ? 2 : 1), rows.size());
        numbers = Numbers.among(data, separator);
    }

    /** Empty if the table is of another kind. */
    static Optional<Layout> of(List<Beginning> beginnings, OptionalDouble rateHz) {
        for (Beginning beginning : beginnings) {
            for (int i = 0; i < beginning.rows().size(); i++) {
                Row row = beginning.rows().get(i);
                if (key(row.cell(0)).matches("probe\\d.*")
                        && CHANNEL.matcher(key(row.cell(1))).matches()
                        && beginning.rows().stream()
                                .limit(i)
                                .anyMatch(above -> key(above.cell(0)).equals("data"))) {
                    return Optional.of(new HitachiLayout(beginning, i).layout(rateHz));
                }
            }
        }
        List<Row> rows = beginnings.get(0).rows();
        if (rows.size() > 1
                && key(rows.get(0).cell(0)).equals("header")
                && key(rows.get(1).cell(0)).startsWith("fileversion")) {
            throw new RecordingException(
                    "it begins as a Hitachi export, but has no 'Data' row with 'Probe1,CH1…' under it");
        }
        return Optional.empty();
    }

    private Layout layout(OptionalDouble givenRateHz) {
        double rateHz = rateHz(givenRateHz);
        List<Layout.Column> channels = new ArrayList<>();
        List<Integer> markers = new ArrayList<>();
        for (int column = 1; column < header.width(); column++) {
            Matcher name = CHANNEL.matcher(key(header.cell(column)));
            if (name.matches()) {
                channels.add(new Layout.Column(column, header.cell(column), "", optics(name)));
            } else if (key(header.cell(column)).equals("mark")) {
                markers.add(column);
            } else if (markers.isEmpty() && !header.cell(column).isEmpty()) {
                warnings.add("The column " + Excerpt.of(header.cell(column)) + " is no channel, and is left out.");
            }
        }
        return new Layout(
                "Hitachi ETG",
                separator,
                numbers,
                header,
                lastHeaderLine,
                Optional.of(new Layout.TimeColumn(0, rateHz)),
                OptionalDouble.of(rateHz),
                channels,
                markers,
                OptionalInt.empty(),
                start(),
                List.of("the settings", "the columns after Mark"),
                warnings);
    }

    private double rateHz(OptionalDouble given) {
        Optional<Row> period = setting("samplingperiod[s]");
        if (period.isEmpty()) {
            return given.orElseThrow(
                    () -> new RecordingException("it gives no 'Sampling Period[s]'; give the rate with --rate"));
        }
        try {
            return 1 / numbers.read(period.get().cell(1));
        } catch (BadCell e) {
            throw new RecordingException("line " + period.get().line() + ": " + e.getMessage(), e);
        }
    }

    /** The export does not say which optodes make a channel, so each gets its own pair, at its nominal wavelength. */
    private Optional<Optics> optics(Matcher name) {
        Optics.Optode optode = Optics.Optode.unplaced(Integer.parseInt(name.group(1)));
        if (name.group(2) == null) {
            return Stream.of(Map.entry("deoxy", "HbR"), Map.entry("oxy", "HbO"), Map.entry("total", "HbT"))
                    .filter(kind -> key(header.cell(0)).contains(kind.getKey()))
                    .findFirst()
                    .map(kind -> new Optics(optode, optode, Double.NaN, kind.getValue()));
        }
        double actual = Double.parseDouble(name.group(2).replace(',', '.'));
        double nominal = setting("wave[nm]").stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.matches("\\d{3,4}([.,]\\d+)?"))
                .map(cell -> Double.parseDouble(cell.replace(',', '.')))
                .filter(nm -> Math.abs(nm - actual) < WAVELENGTH_TOLERANCE_NM)
                .min(Comparator.comparingDouble(nm -> Math.abs(nm - actual)))
                .orElse(actual);
        return Optional.of(new Optics(optode, optode, nominal, ""));
    }

    private Optional<StartTime> start() {
        String text = setting("date").map(row -> row.cell(1)).orElse("");
        Matcher date = DATE.matcher(text);
        try {
            if (date.matches()) {
                int[] parts = IntStream.rangeClosed(1, 6)
                        .map(group -> date.group(group) == null ? 0 : Integer.parseInt(date.group(group)))
                        .toArray();
                return Optional.of(StartTime.of(
                        refined(LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]))));
            }
        } catch (DateTimeException impossible) {
            warnings.add("The date " + Excerpt.of(text) + " does not exist, and is left out.");
            return Optional.empty();
        }
        if (!text.isEmpty()) {
            warnings.add("The date " + Excerpt.of(text) + " is not in the order year, month, day, and is left out.");
        }
        return Optional.empty();
    }

    /** The setting gives only the minute; the first sample's own time of day is finer. */
    private LocalDateTime refined(LocalDateTime stated) {
        int column = header.cells().stream().map(HitachiLayout::key).toList().indexOf("time");
        Matcher time =
                TIME.matcher(column < 0 || data.isEmpty() ? "" : data.get(0).cell(column));
        if (!time.matches()) {
            return stated;
        }
        LocalDateTime first = stated.truncatedTo(ChronoUnit.DAYS)
                .plusHours(Integer.parseInt(time.group(1)))
                .plusMinutes(Integer.parseInt(time.group(2)))
                .plus(Math.round(Double.parseDouble(time.group(3).replace(',', '.')) * 1e6), ChronoUnit.MICROS);
        return Duration.between(stated, first).abs().toHours() == 0 ? first : stated;
    }

    private Optional<Row> setting(String key) {
        return settings.stream().filter(row -> key(row.cell(0)).equals(key)).findFirst();
    }

    private static String key(String cell) {
        return new Heading(cell).folded().replaceAll("[ _-]", "");
    }
}
