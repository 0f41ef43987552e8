package org.tsutae.guided;

/**
 * Something that the patient may mean.
 *
 * @param meaning a reading, or an option
 * @param probability with "no signal" as a rival of equal prior
 * @param directOdds of the questions about it alone, against a coin
 */
public record Guess(String meaning, double probability, double directOdds) {}
