package org.tsutae.server.account;

import java.text.Normalizer;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.site.Sites;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;

/** Makes accounts and finds who is signed in. */
@Service
@Transactional
public class Accounts {
    private static final int MIN_PASSWORD_LENGTH = 12;
    private static final int MAX_PASSWORD_LENGTH = 200;
    private static final Pattern USERNAME = Pattern.compile("[a-z0-9][a-z0-9._@+-]{2,63}");

    private final AccountRepository accounts;
    private final PasswordEncoder passwords;
    private final Sites sites;
    private final Clock clock;

    Accounts(AccountRepository accounts, PasswordEncoder passwords, Sites sites, Clock clock) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.sites = sites;
        this.clock = clock;
    }

    record Listed(String username, String name, Role role, List<String> sites) {}

    public Optional<Viewer> viewer(String username) {
        return find(username).map(Account::viewer);
    }

    Viewer create(Applicant applicant, Role role, Set<UUID> siteIds) {
        String name = Names.require(applicant.name());
        String username = fold(applicant.username());
        if (!USERNAME.matcher(username).matches()) {
            throw new InvalidInput("username");
        }
        int length = applicant.password().length();
        if (length < MIN_PASSWORD_LENGTH || length > MAX_PASSWORD_LENGTH) {
            throw new InvalidInput("password");
        }
        if (find(username).isPresent()) {
            throw new InvalidInput("username-taken");
        }
        String hash = Objects.requireNonNull(passwords.encode(applicant.password()));
        return accounts.save(new Account(username, name, role, hash, siteIds, clock.instant()))
                .viewer();
    }

    Optional<Account> find(String typedUsername) {
        String username = fold(typedUsername);
        return USERNAME.matcher(username).matches() ? accounts.findByUsername(username) : Optional.empty();
    }

    boolean hasAdministrator() {
        return accounts.existsByRole(Role.ADMIN);
    }

    List<Listed> all(Viewer viewer) {
        viewer.require(Role.ADMIN);
        return accounts.findByOrderByUsername().stream()
                .map(account -> new Listed(
                        account.username,
                        account.name,
                        account.role,
                        account.siteIds.stream().map(sites::nameOf).sorted().toList()))
                .toList();
    }

    /** A Japanese keyboard may be left on full-width letters. */
    private static String fold(String username) {
        return Normalizer.normalize(username, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }
}
