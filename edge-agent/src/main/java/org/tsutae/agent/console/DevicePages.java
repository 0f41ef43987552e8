package org.tsutae.agent.console;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tsutae.agent.device.Device;
import org.tsutae.agent.device.DeviceException;
import org.tsutae.agent.device.Layout;
import org.tsutae.agent.lsl.Lsl;
import org.tsutae.agent.rig.DeviceChoice;
import org.tsutae.agent.rig.Rig;
import org.tsutae.agent.serial.LineProfile;
import org.tsutae.agent.serial.Ports;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.source.Sensor;
import org.tsutae.sessionlog.Source;

/** The set-up page: which device, which probes, and how well they sit. */
final class DevicePages {
    private static final Logger LOG = LoggerFactory.getLogger(DevicePages.class);
    private static final String PAGE = "/device";
    private static final int LONGEST_COLUMNS = 2_000;

    private final Bedside bedside;
    private final Rig rig;

    DevicePages(Bedside bedside, Rig rig) {
        this.bedside = bedside;
        this.rig = rig;
    }

    void addTo(Routes routes) {
        routes.page(PAGE, this::page);
        routes.json(PAGE + "/quality", visit -> DeviceQuality.of(rig, visit.messages()));
        routes.action(PAGE + "/connect", visit -> {
            DeviceChoice.Kind kind = visit.choice("kind", List.of(DeviceChoice.Kind.values()), Enum::name);
            DeviceChoice choice = new DeviceChoice(
                    kind, visit.field("address"), kind == DeviceChoice.Kind.SERIAL ? profile(visit) : null);
            return change(() -> rig.use(choice, List.of()));
        });
        routes.action(PAGE + "/stand-in", visit -> change(rig::useStandIn));
        routes.action(PAGE + "/probes", visit -> {
            bedside.changeSource(() -> rig.pick(List.of(visit.field("left"), visit.field("right"))));
            return "/";
        });
    }

    private String change(Runnable change) {
        bedside.changeSource(change);
        return PAGE;
    }

    private Screen page(Visit visit) {
        // First, so that a change while the page is made shows as one.
        Screen screen = new Screen("device").with("deviceRevision", DeviceQuality.revisionOf(rig));
        Optional<DeviceChoice> last = rig.remembered();
        Source source = rig.source().description();
        rig.device().flatMap(Device::seen).ifPresent(seen -> listChannels(screen, seen.layout(), source, visit));
        if (visit.context().queryParam("look") != null) {
            listStreams(screen);
        }
        return screen.with("source", source)
                .with("inUse", bedside.signal().isPresent())
                .with("last", last)
                .with("ports", ports())
                .with("profile", last.map(DeviceChoice::profile).orElse(LineProfile.DEFAULT))
                .with("separators", LineProfile.Separator.values());
    }

    /** One wavelength at a time, since both probes should share it. */
    private static void listChannels(Screen screen, Layout layout, Source source, Visit visit) {
        List<Double> wavelengths = layout.wavelengthsNm();
        Double shown = wavelengths.stream()
                .filter(nm ->
                        String.valueOf(nm.intValue()).equals(visit.context().queryParam("nm")))
                .findFirst()
                .or(() -> wavelengths.stream()
                        .filter(nm -> !Collections.disjoint(layout.namesAt(nm), source.channels()))
                        .findFirst())
                .or(() -> wavelengths.stream().findFirst())
                .orElse(null);
        screen.with("layout", layout)
                .with("wavelengths", wavelengths.stream().sorted().toList())
                .with("wavelength", shown)
                .with("names", layout.sensor() == Sensor.EEG ? layout.names() : layout.namesAt(shown));
    }

    /** Only on request, because it sends queries to the network. */
    private static void listStreams(Screen screen) {
        try {
            screen.with(
                    "streams",
                    Lsl.load().streams().stream().filter(Lsl.Advertised::usable).toList());
        } catch (DeviceException e) {
            screen.with("noLsl", e.outage());
        }
    }

    private static List<Ports.Port> ports() {
        try {
            return Ports.list();
        } catch (LinkageError e) {
            LOG.warn("Serial ports cannot be used on this computer: {}", e.toString());
            return List.of();
        }
    }

    private static LineProfile profile(Visit visit) {
        return new LineProfile(
                (int) number(visit, "baud"),
                visit.choice("separator", List.of(LineProfile.Separator.values()), Enum::name),
                List.of(visit.text("columns", LONGEST_COLUMNS).split("[,、，]", -1)),
                number(visit, "rate"),
                visit.field("fullScale").isEmpty() ? null : number(visit, "fullScale"));
    }

    /** NaN for anything else, which the profile then refuses by name. */
    private static double number(Visit visit, String field) {
        try {
            return Double.parseDouble(visit.field(field));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
