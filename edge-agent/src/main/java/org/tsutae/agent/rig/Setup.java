package org.tsutae.agent.rig;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tsutae.agent.device.Layout;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.store.Settings;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;

/**
 * The set-up as it is stored. The layout is kept so that a session can be taken up while its device is still away.
 *
 * @param channels left and right, or every electrode; until there is a layout, those that were asked for
 */
record Setup(
        int version,
        @Nullable DeviceChoice device,
        @Nullable Layout layout,
        List<String> channels) {
    private static final Logger LOG = LoggerFactory.getLogger(Setup.class);
    private static final String KEY = "device";
    private static final int VERSION = 1;

    static Setup of(@Nullable DeviceChoice device, @Nullable Layout layout, List<String> channels) {
        return new Setup(VERSION, device, layout, channels);
    }

    /** One that cannot be read must not keep the console from opening. */
    static Setup load(Settings settings) {
        try {
            return settings.get(KEY)
                    .map(json -> Json.read(json, Setup.class))
                    .filter(stored -> stored.version() == VERSION)
                    .orElse(of(null, null, List.of()));
        } catch (ProtocolException e) {
            LOG.warn("The device must be set up again: {}", e.getMessage());
            return of(null, null, List.of());
        }
    }

    /** Empty if nothing has changed, or if another computer now sends, which only the partner can vouch for. */
    Optional<Setup> following(Layout now) {
        if (layout != null && (layout.equals(now) || !layout.origin().equals(now.origin()))) {
            return Optional.empty();
        }
        boolean keepProbes = !channels.isEmpty()
                && now.sensor() == Sensor.LIGHT
                && (layout == null || layout.sensor() == Sensor.LIGHT);
        return Optional.of(of(device, now, keepProbes ? now.find(channels) : now.obviousChoice()));
    }

    void save(Settings settings) {
        settings.put(KEY, Json.write(this));
    }
}
