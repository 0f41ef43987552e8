package org.tsutae.agent.rig;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.device.Device;
import org.tsutae.agent.device.DeviceSource;
import org.tsutae.agent.device.Layout;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.store.Settings;
import org.tsutae.agent.wording.Refusal;

/** The source that the next session will use: the chosen device with its probes, or else a stand-in. */
public final class Rig implements AutoCloseable {
    private static final String STAND_IN_SENSOR = "stand-in.sensor";

    private final Settings settings;
    private final List<SampleSource> standIns;
    private final double standInSpeed;
    private final double deviceSpeed;

    private Setup setup;
    private @Nullable Device device;
    private SampleSource source;

    /** Begins with a stand-in, whatever is stored. There is one for each sensor that can be played. */
    public Rig(Settings settings, List<SampleSource> standIns, double standInSpeed, double deviceSpeed) {
        this.settings = settings;
        this.standIns = List.copyOf(standIns);
        this.standInSpeed = standInSpeed;
        this.deviceSpeed = deviceSpeed;
        this.setup = Setup.load(settings);
        this.source = standIn();
    }

    /** Those that the next session can use. */
    public synchronized List<Sensor> sensors() {
        return (device == null ? standIns : List.of(source))
                .stream().map(SampleSource::sensor).toList();
    }

    /** Turns to the stand-in for this sensor. That is stored, so that a session can be taken up after a restart. */
    public synchronized void prefer(Sensor sensor) {
        if (device == null) {
            settings.put(STAND_IN_SENSOR, sensor.name());
            source = standIn();
        }
    }

    /** The device that was last set up, in use or not. */
    public synchronized Optional<DeviceChoice> remembered() {
        return Optional.ofNullable(setup.device());
    }

    public synchronized Optional<Device> device() {
        return Optional.ofNullable(device);
    }

    /** Waits a moment for the device, so that the first screen can say how it is. */
    public void awaitFirstTry() throws InterruptedException {
        Device current = device().orElse(null);
        if (current != null) {
            current.awaitFirstTry();
        }
    }

    /** How much faster than life it runs. */
    public synchronized double speed() {
        return device == null ? standInSpeed : deviceSpeed;
    }

    /** Keeps the probes that were chosen before on this device, unless others are named. */
    public synchronized void use(DeviceChoice choice, List<String> channels) {
        Setup next = setup;
        if (!choice.equals(setup.device()) || !channels.isEmpty()) {
            Layout known = choice.equals(setup.device()) ? setup.layout() : null;
            List<String> found = known == null ? List.of() : known.find(channels);
            next = found.isEmpty() ? Setup.of(choice, null, channels) : Setup.of(choice, known, found);
        }
        next.save(settings);
        close();
        device = choice.start(deviceSpeed, true);
        adopt(device, next);
    }

    public synchronized void useStandIn() {
        setup = Setup.of(null, null, List.of());
        setup.save(settings);
        close();
        source = standIn();
    }

    /** Takes the device as it is now, with these as its left and right probes. EEG needs none. */
    public synchronized void pick(List<String> probes) {
        Device current = Refusal.required(device);
        Layout layout = current.seen().orElseThrow(Refusal::notNow).layout();
        List<String> channels = layout.sensor() == Sensor.EEG ? layout.names() : layout.find(probes);
        if (layout.sensor() == Sensor.LIGHT && channels.size() != 2) {
            throw new Refusal("device.probes");
        }
        adopt(current, Setup.of(setup.device(), layout, channels));
        setup.save(settings);
    }

    public synchronized SampleSource source() {
        return source;
    }

    /** Only between sessions: first follows the device into a new layout. */
    public synchronized SampleSource sourceForNextSession() {
        Device current = device;
        if (current != null) {
            current.seen().flatMap(seen -> setup.following(seen.layout())).ifPresent(next -> {
                adopt(current, next);
                next.save(settings);
            });
        }
        return source;
    }

    @Override
    public synchronized void close() {
        if (device != null) {
            device.close();
            device = null;
        }
    }

    private SampleSource standIn() {
        String preferred = settings.get(STAND_IN_SENSOR).orElse("");
        return standIns.stream()
                .filter(each -> each.sensor().name().equals(preferred))
                .findFirst()
                .orElse(standIns.get(0));
    }

    private void adopt(Device current, Setup next) {
        setup = next;
        source = new DeviceSource(current, next.layout(), next.channels());
    }
}
