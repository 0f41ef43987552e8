package org.tsutae.server.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.tsutae.disk.DurableFiles;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.server.access.Role;
import org.tsutae.server.account.Applicant;
import org.tsutae.server.account.SignInHint;
import org.tsutae.server.secret.Secrets;

/** The demo's accounts and their secrets, kept in its folder so that a second start has the same. The first is the one to try. */
record Cast(int version, List<Member> members) {
    private static final int VERSION = 1;

    /** Its {@code site} is empty for a role that has none. */
    record Member(Role role, String site, String name, String username, String password, String apiToken) {
        static Member named(Role role, String site, String name, String username) {
            return new Member(role, site, name, username, Secrets.code(4).toLowerCase(Locale.ROOT), Secrets.token());
        }

        Applicant applicant() {
            return new Applicant(name, username, password);
        }
    }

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

    Member one(Role role) {
        return members.stream()
                .filter(member -> member.role() == role)
                .findFirst()
                .orElseThrow();
    }

    Member clinicianAt(String site) {
        return members.stream()
                .filter(member ->
                        member.role() == Role.CLINICIAN && member.site().equals(site))
                .findFirst()
                .orElseThrow();
    }

    SignInHint hint() {
        return new SignInHint(members.stream()
                .map(member -> new SignInHint.Login(member.role(), member.username(), member.password()))
                .toList());
    }

    private static Cast fresh() {
        return new Cast(
                VERSION,
                List.of(
                        Member.named(Role.CLINICIAN, Person.NORTH, "Demo Clinician North", "north"),
                        Member.named(Role.CLINICIAN, Person.SOUTH, "Demo Clinician South", "south"),
                        Member.named(Role.PARTNER, Person.A.site, Person.A.partner, "partner"),
                        Member.named(Role.RESEARCHER, "", "Demo Researcher", "researcher"),
                        Member.named(Role.AUDITOR, "", "Demo Auditor", "auditor"),
                        Member.named(Role.ADMIN, "", "Demo Administrator", "admin")));
    }
}
