package org.tsutae.agent.rig;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.device.Device;
import org.tsutae.agent.device.Driver;
import org.tsutae.agent.lsl.StreamDriver;
import org.tsutae.agent.serial.CytonLink;
import org.tsutae.agent.serial.LineProfile;
import org.tsutae.agent.serial.ProbeLink;
import org.tsutae.agent.wording.Refusal;

/**
 * A device, and how to reach it.
 *
 * @param address a port, or a stream's name
 * @param profile for {@link Kind#SERIAL} alone
 */
public record DeviceChoice(
        Kind kind, String address, @Nullable LineProfile profile) {
    static final int LONGEST_ADDRESS = 250;

    public enum Kind {
        SERIAL,
        CYTON,
        LSL;

        /** How {@code --source} begins. */
        public String prefix() {
            return name().toLowerCase(Locale.ROOT) + ":";
        }
    }

    public DeviceChoice {
        if (address.isBlank() || address.length() > LONGEST_ADDRESS) {
            throw new Refusal("device.address", LONGEST_ADDRESS);
        }
    }

    public String name() {
        return kind.prefix() + address;
    }

    /** With {@code marks}, an LSL stream gets a marker outlet beside it. */
    public Device start(double speed, boolean marks) {
        Driver driver = switch (kind) {
            case SERIAL -> () -> new ProbeLink(address, Objects.requireNonNull(profile));
            case CYTON -> () -> CytonLink.open(address);
            case LSL -> new StreamDriver(address, marks);
        };
        return Device.start(name(), driver, speed);
    }
}
