package org.tsutae.server.account;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;

/** A person who can sign in. */
@Entity
class Account {
    @Id
    UUID id;

    String username;
    String name;

    @Enumerated(EnumType.STRING)
    Role role;

    String passwordHash;
    Instant createdAt;

    @ElementCollection(fetch = FetchType.EAGER)
    @CollectionTable(name = "account_site", joinColumns = @JoinColumn(name = "account_id"))
    @Column(name = "site_id")
    Set<UUID> siteIds;

    protected Account() {}

    Account(String username, String name, Role role, String passwordHash, Set<UUID> siteIds, Instant now) {
        this.id = UUID.randomUUID();
        this.username = username;
        this.name = name;
        this.role = role;
        this.passwordHash = passwordHash;
        this.siteIds = new HashSet<>(siteIds);
        this.createdAt = now;
    }

    Viewer viewer() {
        return new Viewer(id, name, role, siteIds, Set.of(), null);
    }
}
