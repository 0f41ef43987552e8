package org.tsutae.agent.commands;

import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.clinic.ClinicLink;
import org.tsutae.agent.clinic.PairingFailure;
import org.tsutae.agent.console.ConsoleOptions;
import org.tsutae.agent.rig.Rig;
import org.tsutae.agent.source.Outage;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.source.StandInMind;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.store.Settings;
import org.tsutae.agent.wording.Messages;
import org.tsutae.commandline.Output;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.Source;
import org.tsutae.sync.PairingLink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "agent",
        description = "Run the bedside program, paired with a clinic or not.",
        sortOptions = false,
        subcommands = {BackupCommand.class, RestoreCommand.class})
final class AgentCommand implements Callable<Integer> {
    private static final int LONGEST_MINUTES = 240;

    @Mixin
    private FolderOption folderOption;

    @Option(
            names = "--port",
            paramLabel = "P",
            description = "The console's port on loopback; 0 takes a free one. Default: ${DEFAULT-VALUE}.")
    private int port = 8470;

    @Option(
            names = "--time-limit",
            paramLabel = "MINUTES",
            description = "The longest session, up to 240. Default: ${DEFAULT-VALUE}.")
    private int timeLimitMinutes = 30;

    @Option(
            names = "--pair",
            paramLabel = "LINK",
            description = "Pair with a clinic by the link it gave. The console can do this too.")
    private @Nullable String pairingLink;

    @Option(names = "--clinic-page", hidden = true)
    private @Nullable URI clinicPage;

    /** For tests of a home whose clock is wrong. */
    @Option(names = "--clock-error-days", hidden = true)
    private int clockErrorDays;

    @Option(names = "--exit-with-parent", hidden = true)
    private boolean exitWithParent;

    @Mixin
    private SourceOptions sourceOptions;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > 0xFFFF) {
            throw new IllegalArgumentException("--port must be from 0 to 65535, not " + port);
        } else if (timeLimitMinutes < 1 || timeLimitMinutes > LONGEST_MINUTES) {
            throw new IllegalArgumentException("--time-limit must be from 1 to 240 minutes, not " + timeLimitMinutes);
        }
        Optional<ProcessHandle> parent = ProcessHandle.current().parent().filter(any -> exitWithParent);
        PairingLink link = pairingLink == null ? null : PairingLink.parse(pairingLink);
        BiFunction<Settings, StandInMind, Rig> rigFor = sourceOptions.prepare();
        Clock clock = Clock.offset(Clock.systemUTC(), Duration.ofDays(clockErrorDays));
        Path directory = folderOption.path();
        AgentFolder folder = AgentFolder.open(directory);
        ClinicLink clinic = new ClinicLink(folder, clock);
        if (link != null) {
            pair(clinic, link);
        }
        StandInMind standIn = new StandInMind(folder.settings());
        Rig rig = rigFor.apply(folder.settings(), standIn);
        rig.awaitFirstTry();
        RunningAgent agent = new RunningAgent(
                folder,
                clinic,
                rig,
                standIn,
                clock,
                port,
                new ConsoleOptions(Duration.ofMinutes(timeLimitMinutes), clinicPage));
        Runtime.getRuntime().addShutdownHook(new Thread(agent::close, "shutdown"));
        Started started = Started.of(agent.address(), directory, rig.source());
        output.print(started, started::describe);
        if (parent.isPresent()) {
            parent.get().onExit().join();
        } else {
            agent.await();
        }
        return 0;
    }

    /** A service that is restarted with its spent link must still come up: the voice does not depend on a server. */
    private void pair(ClinicLink clinic, PairingLink link) {
        try {
            clinic.pair(link, "Bedside computer");
        } catch (PairingFailure failure) {
            if (clinic.status().home() == null) {
                throw failure;
            }
            output.note("Keeping the earlier pairing: " + failure.getMessage());
        }
    }

    /** @param problem why the device gives nothing so far */
    record Started(
            URI console,
            String folder,
            Source source,
            @Nullable String problem) {
        static Started of(URI console, Path folder, SampleSource source) {
            return new Started(
                    console,
                    folder.toAbsolutePath().toString(),
                    source.description(),
                    source.outage()
                            .filter(outage -> outage.cause() != Outage.Cause.CONNECTING)
                            .map(outage -> outage.advice(Messages.in(Language.EN)))
                            .orElse(null));
        }

        String describe() {
            String channels =
                    source.channels().size() == 2 ? ", channels " + String.join(" and ", source.channels()) : "";
            String remark = source.kind().standsIn()
                    ? "This is not a real patient."
                    : Objects.requireNonNullElse(problem, "The console's Device page shows its signal.");
            return String.format(
                    Locale.ROOT,
                    "Bedside console: %s%nFolder: %s%nSource: %s, %s%s. %s%nPress Ctrl+C to stop.",
                    console,
                    folder,
                    source.kind().name().toLowerCase(Locale.ROOT),
                    source.name(),
                    channels,
                    remark);
        }
    }
}
