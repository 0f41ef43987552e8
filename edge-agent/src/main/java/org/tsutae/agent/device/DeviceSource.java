package org.tsutae.agent.device;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.source.Outage;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.source.Sensor;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.StreamInfo;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.Intent;
import org.tsutae.sessionlog.Source;

/** The chosen channels of a device, for as long as it sends the layout in which they were chosen. */
public final class DeviceSource implements SampleSource {
    /** Nothing is ever recorded under it. */
    private static final StreamInfo NOTHING_CHOSEN = new StreamInfo(List.of(new ChannelInfo("", "", 1)), 1);

    private final Device device;
    private final @Nullable Layout layout;
    private final int[] places;
    private final StreamInfo info;
    private final Source description;
    private final TrialMarkers markers;

    /** With no layout or no channels yet, it gives nothing and says why. */
    public DeviceSource(Device device, @Nullable Layout layout, List<String> channels) {
        this.device = device;
        this.layout = layout;
        if (layout == null || channels.isEmpty()) {
            places = new int[0];
            info = NOTHING_CHOSEN;
            description = new Source(Source.Kind.DEVICE, device.name(), List.of(), 0);
        } else {
            places = channels.stream().mapToInt(layout.names()::indexOf).toArray();
            info = new StreamInfo(
                    Arrays.stream(places)
                            .mapToObj(layout.info().channels()::get)
                            .toList(),
                    layout.rateHz());
            description = new Source(Source.Kind.DEVICE, device.name(), channels, layout.rateHz());
        }
        markers = new TrialMarkers(device::mark, info.rateHz());
    }

    @Override
    public Source description() {
        return description;
    }

    @Override
    public StreamInfo info() {
        return info;
    }

    @Override
    public Sensor sensor() {
        return layout == null ? Sensor.LIGHT : layout.sensor();
    }

    @Override
    public Optional<Outage> outage() {
        return device.outage().or(() -> {
            Layout now = device.seen().orElseThrow().layout();
            if (layout == null || places.length == 0) {
                return Optional.of(new Outage(Outage.Cause.NO_PROBES, device.name()));
            }
            return now.equals(layout) ? Optional.empty() : Optional.of(new Outage(Outage.Cause.CHANGED, device.name()));
        });
    }

    @Override
    public Optional<Frame> read() throws InterruptedException {
        Device.Taken taken = device.take().orElse(null);
        if (taken == null || places.length == 0 || !taken.layout().equals(layout)) {
            return Optional.empty();
        }
        double[] values = new double[places.length];
        Arrays.setAll(values, i -> taken.frame().values()[places[i]]);
        markers.pass(taken.frame().timeSeconds());
        return Optional.of(new Frame(taken.frame().timeSeconds(), values));
    }

    @Override
    public double nowSeconds() {
        return device.nowSeconds();
    }

    @Override
    public Optional<Intent> beginTrial(Question question, TrialTiming timing) {
        markers.begin(question, timing);
        return Optional.empty();
    }

    @Override
    public void endTrial() {
        markers.end();
    }
}
