package org.tsutae.server.patient;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.server.text.InvalidInput;

/** A person who speaks through Tsutae. Holding one means that scope has been checked. */
@Entity
public class Patient {
    /** How far the patient is locked in: some movement is left, almost none, or none. */
    public enum Stage {
        LIS,
        ALMOST_CLIS,
        CLIS
    }

    public enum Closure {
        DECEASED,
        CARE_ENDED,
        ENTERED_IN_ERROR
    }

    @Id
    private UUID id;

    UUID siteId;
    String name;
    String language;

    @Nullable
    LocalDate birthDate;

    String diagnosis = "";

    @Enumerated(EnumType.STRING)
    @Nullable
    Stage stage;

    String medication = "";
    private Instant createdAt;

    @Nullable
    Instant closedAt;

    @Enumerated(EnumType.STRING)
    @Nullable
    Closure closure;

    boolean erased;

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

    public String language() {
        return language;
    }

    public @Nullable LocalDate birthDate() {
        return birthDate;
    }

    public String diagnosis() {
        return diagnosis;
    }

    public @Nullable Stage stage() {
        return stage;
    }

    public String medication() {
        return medication;
    }

    public Instant createdAt() {
        return createdAt;
    }

    /** Absent while the record is open. */
    public @Nullable Closure closure() {
        return closure;
    }

    public boolean erased() {
        return erased;
    }

    public Patient requireOpen() {
        InvalidInput.unless(closure == null, "record-closed");
        return this;
    }
}
