package org.tsutae.server.patient;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;

/** A person who speaks through Tsutae. Holding one means that scope has been checked. */
@Entity
public class Patient {
    @Id
    private UUID id;

    private UUID siteId;
    private String name;
    private String language;
    private Instant createdAt;

    protected Patient() {}

    Patient(UUID siteId, String name, String language, Instant now) {
        this.id = UUID.randomUUID();
        this.siteId = siteId;
        this.name = name;
        this.language = language;
        this.createdAt = now;
    }

    public UUID id() {
        return id;
    }

    public UUID siteId() {
        return siteId;
    }

    public String name() {
        return name;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public String language() {
        return language;
    }
}
