package org.tsutae.agent.partners;

/** A partner was not added, or not signed in. */
public final class PartnerRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What the person at the bedside can put right. */
    public enum Reason {
        BAD_NAME,
        NAME_TAKEN,
        BAD_PIN,
        WRONG_PIN,
        TOO_MANY_TRIES
    }

    private final Reason reason;

    PartnerRefusal(Reason reason) {
        super(
                switch (reason) {
                    case BAD_NAME -> "A name is 1 to " + Partners.MAX_NAME_CHARACTERS + " characters on one line.";
                    case NAME_TAKEN -> "Another partner has that name.";
                    case BAD_PIN -> "A PIN is 4 to 12 digits.";
                    case WRONG_PIN -> "That PIN is not right.";
                    case TOO_MANY_TRIES -> "Too many wrong PINs. Wait half a minute and try again.";
                });
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
