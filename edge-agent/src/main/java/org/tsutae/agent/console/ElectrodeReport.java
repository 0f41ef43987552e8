package org.tsutae.agent.console;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.wording.Messages;
import org.tsutae.eeg.Electrode;
import org.tsutae.eeg.ElectrodeCheck;
import org.tsutae.recording.Samples;
import org.tsutae.sessionlog.EegEvent;

/** How the electrodes sit just now. */
public record ElectrodeReport(Map<String, ElectrodeCheck> checks) {
    private static final int MOST_NAMED = 6;

    public static ElectrodeReport of(Bedside bedside) {
        Samples recent = bedside.recentSamples(ElectrodeCheck.SECONDS);
        List<ElectrodeCheck> all = ElectrodeCheck.of(recent);
        Map<String, ElectrodeCheck> checks = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            checks.put(recent.info().channels().get(i).name(), all.get(i));
        }
        checks.keySet().removeIf(name -> !Electrode.couldBeEeg(name));
        return new ElectrodeReport(checks);
    }

    /** The methods bear with flat electrodes, and filter hum out. */
    public boolean usable() {
        Set<ElectrodeCheck> alive = Set.of(ElectrodeCheck.GOOD, ElectrodeCheck.HUM_50_HZ, ElectrodeCheck.HUM_60_HZ);
        return !checks.containsValue(ElectrodeCheck.NOT_FINITE)
                && checks.values().stream().filter(alive::contains).count() >= 2;
    }

    public EegEvent.ElectrodesChecked event() {
        return new EegEvent.ElectrodesChecked(checks.size(), named(check -> check != ElectrodeCheck.GOOD));
    }

    /** On one fault at a time. */
    Advice advice(Messages messages) {
        ElectrodeCheck first = checks.values().stream()
                .filter(check -> check != ElectrodeCheck.GOOD)
                .sorted()
                .findFirst()
                .orElse(null);
        if (first == null) {
            return Advice.of(messages, "good", messages.get("eeg.electrodes.good", checks.size()));
        }
        Advice advice = Advice.on(first, messages);
        List<String> names = named(first::equals);
        String which = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? "…" : "");
        return new Advice(advice.level(), advice.quality(), which + ": " + advice.advice());
    }

    private List<String> named(Predicate<ElectrodeCheck> wanted) {
        return checks.entrySet().stream()
                .filter(entry -> wanted.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
