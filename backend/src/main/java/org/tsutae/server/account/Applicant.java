package org.tsutae.server.account;

/** What an invited person fills in. */
public record Applicant(String name, String username, String password) {
    @Override
    public String toString() {
        return "Applicant";
    }
}
