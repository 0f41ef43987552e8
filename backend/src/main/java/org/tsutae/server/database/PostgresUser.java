package org.tsutae.server.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Who PostgreSQL runs as. It refuses to be root, so root needs a way round that still reaches a private folder. */
enum PostgresUser {
    SELF(),

    /** In a user namespace of its own, where root's files belong to an ordinary user. */
    NAMESPACED("unshare", "--user"),

    /** For containers, which forbid namespaces: as nobody, keeping only the right to pass through private folders. */
    NOBODY(
            "setpriv",
            "--reuid=65534",
            "--regid=65534",
            "--clear-groups",
            "--no-new-privs",
            "--securebits=+no_setuid_fixup",
            "--inh-caps=+dac_override",
            "--ambient-caps=+dac_override");

    private static final int ROOT_UID = 0;
    private static final int NOBODY_UID = 65534;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> prefix;

    PostgresUser(String... prefix) {
        this.prefix = List.of(prefix);
    }

    static PostgresUser choose() throws IOException {
        if (!isRoot()) {
            return SELF;
        }
        return Stream.of(NAMESPACED, NOBODY)
                .filter(PostgresUser::works)
                .findFirst()
                .orElseThrow(() -> new IOException(
                        "PostgreSQL cannot run as root here; start as an ordinary user, or use --jdbc-url"));
    }

    List<String> command(List<String> program) {
        return Stream.concat(prefix.stream(), program.stream()).toList();
    }

    /** PostgreSQL insists on owning its data, which another way of running may have made. */
    void takeOver(Path folder) throws IOException {
        int uid = this == NOBODY ? NOBODY_UID : ROOT_UID;
        if (this == SELF || Files.getAttribute(folder, "unix:uid").equals(uid)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(folder)) {
            // The folder itself comes last, so that an interrupted change is made again.
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.setAttribute(path, "unix:uid", uid, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    boolean works() {
        try {
            Process trial = new ProcessBuilder(command(List.of("true")))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return trial.onExit().join().exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isRoot() {
        return ProcessHandle.current().info().user().orElse("").equals("root");
    }
}
