package org.tsutae.guided;

import java.util.List;
import java.util.Set;

/** The search among a few equally likely options, such as yes and no, on the same terms as a word. */
public final class Choice implements Search {
    /** Yes or no takes about 45 answers at 75 %. Past this many, a patient is better served by a rest. */
    private static final int MOST_ANSWERS = 120;

    private static final double HOPELESS_NO_SIGNAL = 0.9;
    private static final int OPTIONS_COMBINED = 6;

    private final List<String> options;
    private final boolean lastIsOther;
    private final Weights weights;
    private final DirectTests direct = new DirectTests();
    private double logScale;
    private int answers;

    /**
     * Throws {@link IllegalArgumentException} unless there are two or more options, all different.
     *
     * @param lastIsOther the last option stands for "none of these", which cannot be said in one breath with others
     */
    public Choice(List<String> options, boolean lastIsOther) {
        if (options.size() < 2 || Set.copyOf(options).size() < options.size()) {
            throw new IllegalArgumentException("A choice needs two or more different options, not " + options);
        }
        this.options = List.copyOf(options);
        this.lastIsOther = lastIsOther;
        this.weights = new Weights(
                options.stream().mapToDouble(option -> 1.0 / options.size()).toArray(), 1);
    }

    /** Whether it is time to call the answer unclear. */
    public static boolean isHopeless(Outlook outlook) {
        return !outlook.confirmed() && (outlook.answers() >= MOST_ANSWERS || outlook.noSignal() >= HOPELESS_NO_SIGNAL);
    }

    @Override
    public Claim next() {
        List<Integer> likeliest = weights.heaviest(OPTIONS_COMBINED);
        double total = weights.total();
        if (options.size() == 2 || weights.of(likeliest.get(0)) >= Splits.ASK_DIRECTLY_FROM * total) {
            // Of two, asking about one asks about both, and naming the leader would give it away.
            return new Claim(Aspect.OPTION, 0, List.of(options.get(options.size() == 2 ? 0 : likeliest.get(0))));
        }
        List<Integer> inOrder = likeliest.stream()
                .filter(i -> !lastIsOther || i < options.size() - 1)
                .sorted()
                .toList();
        Splits splits = new Splits();
        splits.offerWhole(
                Aspect.OPTION,
                inOrder.stream().map(options::get).toList(),
                inOrder.stream().mapToDouble(i -> weights.of(i) / total).toArray());
        return splits.best();
    }

    @Override
    public void hear(Claim claim, double pAffirmed) {
        Answer answer = new Answer(pAffirmed);
        double total = weights.total();
        weights.hear(i -> claim.holdsFor(options.get(i)), answer, 1 / total);
        logScale += Math.log(total);
        answers++;
        for (String option : options) {
            boolean holds = claim.holdsFor(option);
            if (claim.among().size() == (holds ? 1 : options.size() - 1)) {
                direct.hear(option, holds, answer);
            }
        }
    }

    @Override
    public Outlook outlook() {
        double total = weights.total();
        double odds = Outlook.oddsOf(logScale + Math.log(total));
        return new Outlook(
                weights.heaviest(Outlook.GUESSES).stream()
                        .map(i -> new Guess(
                                options.get(i), weights.of(i) / total * odds / (1 + odds), direct.odds(options.get(i))))
                        .toList(),
                odds,
                0,
                weights.bits(total),
                answers);
    }
}
