package org.tsutae.sessionlog;

/**
 * What the answers of the latest attempt say about one word or option.
 *
 * @param answers the clear ones
 * @param keyed how many of those the partner keyed in
 * @param unclear the questions that were unclear or cut short
 * @param attempts this one included
 * @param probability with "no signal" as a rival of equal prior
 * @param noSignal the probability that the answers had nothing to do with the questions
 * @param directOdds of the questions about it alone, against a coin
 * @param chance at most this often does a signal that ignores the questions do as well, in any of the attempts
 */
public record Evidence(
        int answers,
        int keyed,
        int unclear,
        int attempts,
        double probability,
        double noSignal,
        double directOdds,
        double chance) {}
