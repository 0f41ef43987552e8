package org.tsutae.server;

import java.util.List;
import java.util.UUID;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.account.Accounts;

/** A fresh account, signed in, whose test may do anything to it. */
record Member(String username, UUID id, Client client) {
    static Member of(Role role) throws Exception {
        String username = "member-" + UUID.randomUUID();
        return named(username, Clinic.shared().staff(role, username));
    }

    static Member named(String username, Client client) {
        UUID id = Clinic.shared()
                .database
                .sql("select id from account where username = ?")
                .param(username)
                .query(UUID.class)
                .single();
        return new Member(username, id, client);
    }

    /** The administrator's page for it. */
    String page() {
        return "/admin/accounts/" + id;
    }

    Viewer viewer() {
        return Clinic.shared().part(Accounts.class).viewer(username).orElseThrow();
    }

    Client inAnotherBrowser() throws Exception {
        Client other = Clinic.shared().visitor();
        other.signIn(username, Clinic.PASSWORD);
        return other;
    }

    String resetLink() throws Exception {
        return Clinic.shared()
                .admin
                .post(page() + "/reset")
                .page()
                .select("#invitation-link")
                .val();
    }

    /** The actions on the audit trail that have this account as their subject, in order. */
    List<String> trail() {
        return Clinic.shared()
                .database
                .sql("select action from audit_entry where subject_id = ? order by sequence")
                .param(id)
                .query(String.class)
                .list();
    }

    static boolean isSignedIn(Client client) throws Exception {
        return client.get("/account").path().equals("/account");
    }

    static Client.Reply setPassword(Client browser, String link, String password) throws Exception {
        return browser.post(link, "password", password, "passwordAgain", password);
    }
}
