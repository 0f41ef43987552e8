package org.tsutae.commandline;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.tsutae.disk.FileFaults;
import picocli.CommandLine;

/** Runs a program's commands. One refuses bad input by throwing: whatever it throws becomes one line and status 2. */
public final class Commands {
    private static final int BAD_INPUT = 2;

    private Commands() {}

    public static int run(CommandLine program, PrintWriter out, PrintWriter err, String... args) {
        int status = program.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, arguments) -> refuse(err, e))
                .setExecutionExceptionHandler((e, command, parsed) -> refuse(err, e))
                .execute(args);
        out.flush();
        err.flush();
        return status;
    }

    /** Otherwise a folder named before the subcommand would be passed over for the default one. */
    public static void requireOptionsLast(CommandLine.Model.CommandSpec command) {
        if (!command.parent().commandLine().getParseResult().matchedOptions().isEmpty()) {
            throw new IllegalArgumentException("put the options after " + command.name());
        }
    }

    /** Whatever the locale. */
    public static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)), true);
    }

    private static int refuse(PrintWriter err, Exception e) {
        err.println("tsutae: " + FileFaults.explain(e).strip().replaceAll("\\s*\\p{Cntrl}+\\s*", " "));
        return BAD_INPUT;
    }
}
