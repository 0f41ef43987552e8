package org.tsutae.server.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.server.account.Applicant;
import org.tsutae.server.folder.DurableFiles;
import org.tsutae.server.secret.Secrets;

/** The demo's fictional people and their secrets, kept in its folder so that a second start has the same. */
record Cast(int version, Member admin, List<Clinic> clinics) {
    private static final int VERSION = 1;

    record Member(String name, String username, String password, String apiToken) {
        static Member named(String name, String username) {
            return new Member(name, username, Secrets.code(4).toLowerCase(Locale.ROOT), Secrets.token());
        }

        Applicant applicant() {
            return new Applicant(name, username, password);
        }
    }

    record Clinic(String name, Member clinician, List<Person> patients) {}

    record Person(String name, String language) {}

    static Cast keptIn(Path file) throws IOException {
        if (!Files.exists(file)) {
            DurableFiles.write(file, Json.write(fresh()));
        }
        try {
            return Json.read(Files.readAllBytes(file), Cast.class);
        } catch (ProtocolException e) {
            throw new IOException(file + " is damaged; start the demo in a new folder", e);
        }
    }

    /** The clinic whose first patient has the simulated bedside. */
    Clinic home() {
        return clinics.get(0);
    }

    private static Cast fresh() {
        return new Cast(
                VERSION,
                Member.named("Demo Administrator", "admin"),
                List.of(
                        new Clinic(
                                "Demo Clinic North",
                                Member.named("Demo Clinician North", "north"),
                                List.of(new Person("Demo Patient A (fictional)", "en"), new Person("デモ患者B（架空）", "ja"))),
                        new Clinic(
                                "Demo Clinic South",
                                Member.named("Demo Clinician South", "south"),
                                List.of(new Person("Demo Patient C (fictional)", "en")))));
    }
}
