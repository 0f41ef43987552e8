package org.tsutae.server.commands;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.account.Invitations;
import org.tsutae.server.attention.MailServer;
import org.tsutae.server.audit.Witness;
import org.tsutae.server.folder.DataFolder;
import org.tsutae.server.rawdata.BlobStore;
import org.tsutae.server.startup.Installation;
import org.tsutae.server.startup.Lifetime;
import org.tsutae.server.startup.Listening;
import org.tsutae.server.startup.SharedKeys;
import org.tsutae.server.tls.ServerIdentity;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "server",
        description = "Runs the clinic's server over HTTPS, until it is stopped.",
        sortOptions = false)
final class ServerCommand extends FolderCommand {

    @Option(names = "--port", paramLabel = "P", description = "The HTTPS port (default: ${DEFAULT-VALUE}).")
    private int port = 8443;

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            description =
                    "Where to listen (default: this machine only). 0.0.0.0 lets homes in, and needs --public-url.")
    private InetAddress bind = InetAddress.getLoopbackAddress();

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description = "Where people and homes reach the server, such as https://clinic.example:8443.")
    private @Nullable URI publicUrl;

    @CommandLine.Mixin
    private RawStoreOption rawStoreOption;

    @Option(
            names = "--shared-keys",
            paramLabel = "DIR",
            description = "For replicas: a folder that all can reach, in which they agree on their keys.")
    private @Nullable Path sharedKeys;

    @Option(
            names = "--proxy",
            paramLabel = "CIDR",
            split = ",",
            description =
                    "The addresses of a reverse proxy that has the certificate, such as 127.0.0.1/32. Its X-Forwarded-For is believed.")
    private List<String> proxies = new ArrayList<>();

    @CommandLine.Mixin
    private MailOptions mailOptions;

    @Option(
            names = "--certificate",
            paramLabel = "PEM",
            description = "A certificate chain from an authority that homes trust, in place of the self-made one.")
    private @Nullable Path certificate;

    @Option(names = "--private-key", paramLabel = "PEM", description = "The key of --certificate.")
    private @Nullable Path privateKey;

    @Option(
            names = "--reset-admin",
            paramLabel = "USERNAME",
            description =
                    "Also print a one-time link that sets this administrator's password and removes their second factor.")
    private @Nullable String lockedOutAdministrator;

    @SuppressWarnings("NullAway.Init") // picocli sets the rest
    ServerCommand(Lifetime lifetime, Map<String, String> environment) {
        super(lifetime, environment);
    }

    private record Ready(
            URI server,
            @Nullable Sha256 key,
            @Nullable URI firstAdministrator,
            @Nullable URI resetAdministrator) {}

    @Override
    public Integer call() throws IOException {
        Listening listening = new Listening(bind, Tsutae.requirePort(port, 0xFFFF), null, proxies);
        if (!proxies.isEmpty()
                && (publicUrl == null
                        || !proxies.stream().allMatch(range -> range.matches("[0-9a-fA-F.:]+/\\d{1,3}")))) {
            throw new IllegalArgumentException("--proxy takes ranges such as 127.0.0.1/32, and needs --public-url");
        }
        URI url = url();
        MailServer mail = mailOptions.server(environment);
        if ((certificate == null) != (privateKey == null)) {
            throw new IllegalArgumentException("--certificate and --private-key go together");
        }
        DataFolder folder = lifetime.open(() -> DataFolder.open(directory, DataFolder.Kind.SERVER));
        Listening.requireFree(bind, port);
        if (sharedKeys != null) {
            SharedKeys.agree(sharedKeys, folder, url.getHost());
        }
        BlobStore rawStore = rawStoreOption.open(lifetime, folder.root(), environment);
        ServerIdentity identity = certificate != null && privateKey != null
                ? ServerIdentity.issued(certificate, privateKey)
                : ServerIdentity.keptIn(folder.resolve("tls"), url.getHost());

        Tsutae.tellProgress(output);
        Installation installation = new Installation(
                folder,
                databaseOption.open(lifetime, folder, environment),
                rawStore,
                lifetime.open(() -> Witness.keptIn(folder.resolve("audit")).keepSaving()),
                Clock.system(ZoneId.systemDefault()),
                listening,
                identity,
                url,
                mail,
                null);
        Invitations invitations = lifetime.open(installation::start).getBean(Invitations.class);
        URI reset = lockedOutAdministrator == null
                ? null
                : invitations.rescueAdministrator(lockedOutAdministrator).link();
        URI first = invitations
                .inviteFirstAdministrator()
                .map(Invitations.Issued::link)
                .orElse(null);
        Ready ready = new Ready(url, installation.address().key(), first, reset);
        output.print(ready, () -> directions(ready, folder));
        return 0;
    }

    private URI url() {
        if (publicUrl == null) {
            if (bind.isAnyLocalAddress()) {
                throw new IllegalArgumentException(
                        "to listen on every address, say with --public-url which one homes should use");
            }
            String host = bind.equals(InetAddress.getLoopbackAddress()) ? "localhost" : bind.getHostAddress();
            return URI.create("https://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port);
        }
        URI bare = URI.create(
                "https://" + publicUrl.getHost() + (publicUrl.getPort() < 0 ? "" : ":" + publicUrl.getPort()));
        if (publicUrl.getPort() > 0xFFFF
                || !(bare.equals(publicUrl) || bare.resolve("/").equals(publicUrl))) {
            throw new IllegalArgumentException("--public-url must look like https://clinic.example:8443, with no path");
        }
        return bare;
    }

    private String directions(Ready ready, DataFolder folder) {
        StringJoiner lines = new StringJoiner(System.lineSeparator());
        lines.add("Tsutae is serving " + ready.server() + " from " + folder.root());
        if (bind.isLoopbackAddress() && proxies.isEmpty()) {
            lines.add("Only this machine can reach it. To let homes in, use --bind and --public-url.");
        }
        if (ready.key() != null) {
            lines.add("Its certificate is self-made, so a browser will warn. Key fingerprint: " + ready.key());
        }
        if (ready.firstAdministrator() != null) {
            lines.add("Make the first administrator with this one-time link:");
            lines.add("  " + ready.firstAdministrator());
        }
        if (ready.resetAdministrator() != null) {
            lines.add("This one-time link sets that administrator's password, and removes their second factor:");
            lines.add("  " + ready.resetAdministrator());
        }
        return lines.add("Stop it with Ctrl-C.").toString();
    }
}
