package org.tsutae.server.site;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** A clinic. */
@Entity
public class Site {
    @Id
    private UUID id;

    private String name;

    protected Site() {}

    Site(String name) {
        this.id = UUID.randomUUID();
        this.name = name;
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    void rename(String newName) {
        name = newName;
    }
}
