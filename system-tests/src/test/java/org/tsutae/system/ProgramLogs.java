package org.tsutae.system;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestWatcher;

/** When a test fails, prints the output of each {@link Program} that ran during it. It is on for every test here. */
public final class ProgramLogs implements TestWatcher {
    private static final List<Program> PROGRAMS = new CopyOnWriteArrayList<>();

    static void watch(Program program) {
        PROGRAMS.add(program);
    }

    @Override
    public void testSuccessful(ExtensionContext test) {
        forgetEnded();
    }

    @Override
    public void testFailed(ExtensionContext test, Throwable cause) {
        PROGRAMS.forEach(program -> System.err.println(program.log()));
        forgetEnded();
    }

    private static void forgetEnded() {
        PROGRAMS.removeIf(program -> !program.isAlive());
    }
}
