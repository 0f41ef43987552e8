package org.tsutae.server.account;

import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;

/** What other areas may ask of accounts. For a partner or a study, the caller has checked the viewer's scope. */
@Service
@Transactional
public class Accounts {
    private final AccountRepository accounts;
    private final InvitationRepository invitations;
    private final Passwords passwords;
    private final SecondFactors secondFactors;
    private final ApiTokens tokens;
    private final Audit audit;
    private final Clock clock;

    Accounts(
            AccountRepository accounts,
            InvitationRepository invitations,
            Passwords passwords,
            SecondFactors secondFactors,
            ApiTokens tokens,
            Audit audit,
            Clock clock) {
        this.accounts = accounts;
        this.invitations = invitations;
        this.passwords = passwords;
        this.secondFactors = secondFactors;
        this.tokens = tokens;
        this.audit = audit;
        this.clock = clock;
    }

    /** A researcher or auditor of a study. */
    public record Member(UUID id, String name, Role role) {}

    /** Empty for a disabled account. */
    public Optional<Viewer> viewer(String username) {
        return accounts.named(username).filter(Account::enabled).map(Account::viewer);
    }

    /** For work that outlasts its request. Empty for a disabled account. */
    public Optional<Viewer> viewer(UUID id) {
        return accounts.findById(id).filter(Account::enabled).map(Account::viewer);
    }

    public boolean exists(UUID id) {
        return accounts.existsById(id);
    }

    /** Staff only: a partner's name belongs to the patient's record. */
    public Map<UUID, String> namesOf(Collection<UUID> ids) {
        return accounts.findAllById(ids).stream()
                .filter(account -> account.role != Role.PARTNER)
                .collect(Collectors.toMap(account -> account.id, account -> account.name));
    }

    public List<Member> staffOf(UUID studyId) {
        return accounts.findByStudyIdsContainsAndDisabledAtIsNullOrderByName(studyId).stream()
                .map(account -> new Member(account.id, account.name, account.role))
                .toList();
    }

    /** How many are enabled. */
    public int cliniciansAt(UUID siteId) {
        return accounts.countByRoleAndSiteIdsContainsAndDisabledAtIsNull(Role.CLINICIAN, siteId);
    }

    /**
     * For signing. A wrong password is counted even though the caller rolls back, and reaches the trail as the refusal
     * of its form.
     *
     * @throws InvalidInput if it is wrong, or too many were
     */
    public void confirmPassword(Viewer viewer, String typed) {
        passwords.confirm(accounts.findById(viewer.accountId()).orElseThrow(Absent::new), typed);
    }

    /** For a study that the researcher has just created. Returns the viewer with that study in scope. */
    public Viewer grantStudy(Viewer researcher, UUID studyId) {
        researcher.require(Role.RESEARCHER);
        Account account = accounts.lock(researcher.accountId());
        Scope before = account.scope();
        account.studyIds.add(studyId);
        audit.record(account.scope()
                .changedFrom(
                        before,
                        account.ownAct(AccountAction.ACCOUNT_SCOPE_CHANGED).inStudy(studyId)));
        return account.viewer();
    }

    /** Voids the partner's open link, and disables their account if they have one. */
    public void endPartner(Viewer viewer, UUID partnerId) {
        revoke(viewer, invitations.findLockedByAccountIdAndRole(partnerId, Role.PARTNER));
        accounts.findLockedById(partnerId)
                .filter(account -> account.role == Role.PARTNER && account.enabled())
                .ifPresent(account -> {
                    account.disable(clock.instant());
                    audit.record(account.act(Actor.of(viewer), AccountAction.ACCOUNT_DISABLED));
                });
    }

    /** For a transfer: whoever issued them could otherwise still get in. */
    public void voidLinksOfPartnersOf(Viewer viewer, UUID patientId) {
        revoke(viewer, invitations.findLockedByPatientId(patientId));
    }

    /** For erasure. Only the ids remain, which the trail and signatures name. */
    public void forgetPartnersOf(Viewer viewer, UUID patientId) {
        voidLinksOfPartnersOf(viewer, patientId);
        for (Account account : accounts.findLockedByPatientId(patientId)) {
            account.disable(clock.instant());
            account.name = "";
            account.username = "";
            account.passwordHash = "";
            secondFactors.remove(Actor.of(viewer), account);
            tokens.revokeAll(Actor.of(viewer), account);
            audit.record(account.act(Actor.of(viewer), AccountAction.ACCOUNT_FORGOTTEN));
        }
    }

    private void revoke(Viewer viewer, List<Invitation> open) {
        invitations.deleteAll(open);
        open.forEach(invitation -> audit.record(invitation.act(Actor.of(viewer), AccountAction.INVITATION_REVOKED)));
    }
}
