package org.tsutae.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.Main;

/** Runs the benchmarks. It takes JMH's arguments, such as a name to run alone, or {@code -h}. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException {
        Main.main(args);
    }
}
