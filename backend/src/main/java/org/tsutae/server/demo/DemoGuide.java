package org.tsutae.server.demo;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The content of {@code demo.json}: where the demo is, and who can sign in. The first account is the one to try. */
public record DemoGuide(int version, URI server, URI console, URI sync, List<Login> accounts, List<Listed> patients) {
    /** Its {@code site} is empty for a role that has none. */
    public record Login(String role, String site, String username, String password, String apiToken) {}

    /** A fictional patient. The first has the simulated bedside. */
    public record Listed(String name, String site) {}

    static DemoGuide of(Cast cast, URI server, URI console, URI sync) {
        return new DemoGuide(
                1,
                server,
                console,
                sync,
                cast.members().stream()
                        .map(member -> new Login(
                                member.role().name().toLowerCase(Locale.ROOT),
                                member.site(),
                                member.username(),
                                member.password(),
                                member.apiToken()))
                        .toList(),
                Stream.of(Person.values())
                        .map(person -> new Listed(person.fullName, person.site))
                        .toList());
    }
}
