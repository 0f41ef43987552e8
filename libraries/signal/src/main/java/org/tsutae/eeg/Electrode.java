package org.tsutae.eeg;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A place of the 10–10 system, seen from above with the nose up.
 *
 * @param x to the right, where the ring through T7, Fpz, T8 and Oz has radius 1
 * @param y to the front
 */
public record Electrode(String name, double x, double y) {
    private static final Pattern NAME = Pattern.compile("(FP|AF|FC|FT|CP|TP|PO|F|C|T|P|O)(Z|10|[1-9])");
    private static final Pattern NOT_EEG = Pattern.compile(
            "(?i).*(aux|eog|ecg|ekg|emg|acc|gyro|trig|stim|status|marker|count|battery|resp|gsr|plet).*|exg\\d|erg\\d|temp");
    private static final Map<String, String> OLD_NAMES = Map.of("T3", "T7", "T4", "T8", "T5", "P7", "T6", "P8");

    /** Front to back, a tenth of the head apart. */
    private static final List<String> ROWS = List.of("FP", "AF", "F", "FC FT", "C T", "CP TP", "P", "PO", "O");

    /** Reads a channel's name as files spell it: {@code Fc3.}, {@code EEG C3-REF}. */
    public static Optional<Electrode> named(String channel) {
        String bare = channel.strip()
                .toUpperCase(Locale.ROOT)
                .replaceFirst("^EEG[ _-]*", "")
                .replaceFirst("[.:-].*", "");
        Matcher parts = NAME.matcher(OLD_NAMES.getOrDefault(bare, bare));
        if (!parts.matches()) {
            return Optional.empty();
        }
        int row = IntStream.range(0, ROWS.size())
                .filter(i -> List.of(ROWS.get(i).split(" ", -1)).contains(parts.group(1)))
                .findFirst()
                .orElseThrow();
        String name = parts.group().replace("FP", "Fp").replace('Z', 'z');
        double midline = 1 - row / 4.0;
        if (parts.group(2).equals("Z")) {
            return Optional.of(new Electrode(name, 0, midline));
        }
        int number = Integer.parseInt(parts.group(2));
        double outwards = Math.abs(midline) == 1 ? 1 : Math.ceil(number / 2.0) / 4;
        double angle = Math.toRadians(18 * (row + 1));
        return Optional.of(new Electrode(
                name,
                (number % 2 == 0 ? 1 : -1) * outwards * Math.sin(angle),
                midline + outwards * outwards * (Math.cos(angle) - midline)));
    }

    /** Orders channels by their distance from this electrode, with those of no known place last. */
    public static Comparator<String> nearestTo(String electrode) {
        Electrode centre = named(electrode).orElseThrow();
        return Comparator.comparingDouble(channel -> named(channel)
                .map(place -> Math.hypot(place.x - centre.x, place.y - centre.y))
                .orElse(Double.MAX_VALUE));
    }

    /** False for the eye, heart, movement and trigger channels that amplifiers send beside EEG. */
    public static boolean couldBeEeg(String channel) {
        return !NOT_EEG.matcher(channel).matches();
    }

    /** The place in {@code channels} of each of these electrodes that is there. */
    public static List<Integer> find(List<String> wanted, List<String> channels) {
        List<String> names = channels.stream()
                .map(channel -> named(channel).map(Electrode::name).orElse(""))
                .toList();
        return wanted.stream().map(names::indexOf).filter(place -> place >= 0).toList();
    }
}
