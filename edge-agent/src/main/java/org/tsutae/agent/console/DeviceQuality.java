package org.tsutae.agent.console;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.device.Device;
import org.tsutae.agent.device.Layout;
import org.tsutae.agent.rig.Rig;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.wording.Messages;
import org.tsutae.eeg.ElectrodeCheck;
import org.tsutae.nirs.ProbeCheck;

/**
 * The live part of the set-up page.
 *
 * @param revision changes when the page no longer lists the right channels
 */
record DeviceQuality(String revision, @Nullable Advice device, List<Channel> channels) {
    /** @param light empty for EEG */
    record Channel(String name, Advice advice, String light) {}

    static String revisionOf(Rig rig) {
        return String.valueOf(Objects.hash(
                rig.source().description(), rig.device().flatMap(Device::seen).map(Device.Seen::layout)));
    }

    static DeviceQuality of(Rig rig, Messages messages) {
        Device device = rig.device().orElse(null);
        if (device == null) {
            return new DeviceQuality(revisionOf(rig), null, List.of());
        }
        return new DeviceQuality(
                revisionOf(rig),
                rig.source()
                        .outage()
                        .map(outage -> Advice.on(outage, messages))
                        .orElseGet(() -> Advice.of(messages, "good", messages.get("device.ready"))),
                device.seen()
                        .filter(any -> device.outage().isEmpty())
                        .map(seen -> channels(seen, messages))
                        .orElse(List.of()));
    }

    private static List<Channel> channels(Device.Seen seen, Messages messages) {
        List<Layout.Channel> channels = seen.layout().channels();
        IntStream places = IntStream.range(0, channels.size());
        if (seen.layout().sensor() == Sensor.EEG) {
            List<ElectrodeCheck> checks = ElectrodeCheck.of(seen.recent().last(ElectrodeCheck.SECONDS));
            return places.mapToObj(i -> new Channel(channels.get(i).name(), Advice.on(checks.get(i), messages), ""))
                    .toList();
        }
        ProbeCheck check = ProbeCheck.of(seen.recent().last(ProbeCheck.SECONDS));
        List<Advice> advice = ProbeReport.of(seen.layout().info(), check).advice(messages);
        return places.mapToObj(i -> new Channel(
                        channels.get(i).name(),
                        advice.get(i),
                        level(channels.get(i), check.channels().get(i).lightLevel(), messages)))
                .toList();
    }

    private static String level(Layout.Channel channel, double light, Messages messages) {
        Double fullScale = channel.fullScale();
        if (fullScale != null) {
            return messages.get("device.light.share", light / fullScale);
        }
        return Double.isFinite(light)
                ? (BigDecimal.valueOf(light).round(new MathContext(3)).toPlainString() + " " + channel.unit()).strip()
                : "";
    }
}
