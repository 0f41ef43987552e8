package org.tsutae.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A network namespace with loopback alone. liblsl multicasts on every interface, so it runs nowhere else. */
final class ClosedNetwork implements AutoCloseable {
    private final String library = System.getenv().getOrDefault("TSUTAE_TEST_LIBLSL", "");
    private final List<Plug> processes = new ArrayList<>();
    private final long holder;

    ClosedNetwork() throws IOException {
        assumeTrue(!library.isEmpty(), "TSUTAE_TEST_LIBLSL names no liblsl");
        Stream.of("unshare", "nsenter", "ip", "socat").forEach(Plug::assumeInstalled);
        Plug first = keep(new ProcessBuilder(
                "unshare", "--map-root-user", "--net", "sh", "-c", "ip link set lo up && echo up && exec cat"));
        assumeTrue(first.replies().read() == 'u', "this system lets no test make a network namespace");
        holder = first.pid();
    }

    ProcessBuilder inside(String... command) {
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(
                List.of("nsenter", "--target", String.valueOf(holder), "--user", "--net", "--preserve-credentials")));
        builder.command().addAll(List.of(command));
        builder.environment().put("TSUTAE_LIBLSL", library);
        // It may need a newer C++ library than the one that Java would load.
        builder.environment()
                .put("LD_LIBRARY_PATH", Path.of(library).getParent().toString());
        return builder;
    }

    /** Lets the browser reach a loopback port of the namespace, through a socket file. */
    void open(int port) {
        Path socket = Path.of(System.getProperty("java.io.tmpdir"), "tsutae-" + holder + ".socket");
        keep(inside("socat", "UNIX-LISTEN:" + socket + ",fork,unlink-early", "TCP4:127.0.0.1:" + port + ",nodelay"));
        keep(new ProcessBuilder(
                "socat",
                "TCP4-LISTEN:" + port + ",bind=127.0.0.1,fork,reuseaddr,nodelay,backlog=32",
                "UNIX-CONNECT:" + socket));
    }

    @Override
    public void close() {
        processes.forEach(Plug::pull);
    }

    private Plug keep(ProcessBuilder builder) {
        Plug process = new Plug(builder).in();
        processes.add(process);
        return process;
    }
}
