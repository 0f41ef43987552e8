package org.tsutae.server.demo;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** The content of {@code demo.json}: where the demo is, and who can sign in. The first account is the one to try. */
public record DemoGuide(int version, URI server, URI console, URI sync, List<Login> accounts, List<Listed> patients) {

    /** An administrator's {@code site} is empty. */
    public record Login(String role, String site, String username, String password, String apiToken) {}

    /** A fictional patient. The first has the simulated bedside. */
    public record Listed(String name, String site) {}

    static DemoGuide of(Cast cast, URI server, URI console, URI sync) {
        List<Login> accounts = new ArrayList<>();
        List<Listed> patients = new ArrayList<>();
        for (Cast.Clinic clinic : cast.clinics()) {
            accounts.add(login("clinician", clinic.name(), clinic.clinician()));
            clinic.patients().forEach(patient -> patients.add(new Listed(patient.name(), clinic.name())));
        }
        accounts.add(login("admin", "", cast.admin()));
        return new DemoGuide(1, server, console, sync, accounts, patients);
    }

    private static Login login(String role, String site, Cast.Member member) {
        return new Login(role, site, member.username(), member.password(), member.apiToken());
    }
}
