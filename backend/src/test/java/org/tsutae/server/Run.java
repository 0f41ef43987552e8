package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.protocol.Json;
import org.tsutae.server.commands.Tsutae;
import org.tsutae.server.startup.Lifetime;
import org.tsutae.server.startup.Listening;
import tools.jackson.databind.JsonNode;

/** A command, run in this process as the jar would run it. Closing stops whatever it started. */
record Run(int status, String out, String err, Lifetime lifetime) implements AutoCloseable {

    static Run of(Object... args) {
        return with(Map.of(), args);
    }

    static Run with(Map<String, String> environment, Object... args) {
        Lifetime lifetime = new Lifetime();
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
        int status = Tsutae.run(lifetime, environment, new PrintWriter(out), new PrintWriter(err), words);
        return new Run(status, out.toString(), err.toString(), lifetime);
    }

    JsonNode json() {
        assertThat(status).as(err).isZero();
        return Json.read(out, JsonNode.class);
    }

    void assertRefused(String cause) {
        close();
        assertThat(status).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("tsutae: ").contains(cause).hasLineCount(1);
    }

    @Override
    public void close() {
        lifetime.close();
    }

    /** The first of three free ports in a row, below the range that outgoing connections use. */
    static int freePorts() {
        while (true) {
            int first = ThreadLocalRandom.current().nextInt(20_000, 30_000);
            if (IntStream.range(first, first + 3).allMatch(Run::isFree)) {
                return first;
            }
        }
    }

    static boolean isFree(int port) {
        try {
            Listening.requireFree(InetAddress.getLoopbackAddress(), port);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
