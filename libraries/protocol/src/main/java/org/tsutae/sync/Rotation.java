package org.tsutae.sync;

/**
 * Replaces the token that it is sent with. The agent draws the new one and stores it first, so that a lost reply
 * cannot shut it out.
 *
 * @param token 256 random bits in lower-case hexadecimal
 */
public record Rotation(int version, String token) {
    @Override
    public String toString() {
        return "Rotation";
    }
}
