package org.tsutae.system;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** Loopback ports that nothing listens on. None is handed out twice, so a stopped program can come back on its own. */
final class FreePorts {
    // Below the ports that systems give to outgoing connections, one of which could take ours before it is used.
    // Each of the three forks has its own third.
    private static final int FIRST = 20_000 + 4_000 * (Integer.getInteger("tsutae.fork", 0) % 3);
    private static final int END = FIRST + 4_000;

    private static int next = ThreadLocalRandom.current().nextInt(FIRST, END - 2_000);

    private FreePorts() {}

    /** The first of so many free ports in a row. */
    static synchronized int run(int count) {
        while (next + count <= END) {
            int first = next;
            next += count;
            if (IntStream.range(first, first + count).allMatch(FreePorts::isFree)) {
                return first;
            }
        }
        throw new IllegalStateException("no " + count + " free ports in a row below " + END);
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
