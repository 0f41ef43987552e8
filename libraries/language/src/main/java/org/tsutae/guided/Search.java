package org.tsutae.guided;

/**
 * Finds what a patient means from noisy answers. It is not safe for several threads.
 *
 * <p>The bound on chance holds only if the caller asks each claim straight or reversed by a fair coin that neither this
 * search nor the classifier sees, and drops no answer that has been seen.
 */
public interface Search {
    /** The speakable claim with the most expected information. It stays the same until an answer is heard. */
    Claim next();

    /**
     * Takes in one clear answer.
     *
     * @param pAffirmed the probability that the patient affirmed the claim, with any reversal undone. For a bare yes or
     *     no, it is the channel's stated accuracy or 1 minus that.
     */
    void hear(Claim claim, double pAffirmed);

    Outlook outlook();
}
