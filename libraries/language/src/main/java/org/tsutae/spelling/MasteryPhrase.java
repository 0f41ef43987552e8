package org.tsutae.spelling;

import java.util.List;
import java.util.stream.Stream;
import org.tsutae.characters.Alphabet;

/** A phrase of Oken's mastery task, of which one word is to be copied. The higher its level, the less the model helps. */
public record MasteryPhrase(String before, String word, String after) {
    /** Sets in a level, and phrases in a set. */
    public static final int OF_EACH = 3;

    public static final int LEVELS = 5;

    /** Model-written, around words that a search of the character model found. */
    private static final List<String> ALL =
            """
            we met in high [school], i woke [up] early, come as soon [as] you can
            that is kind [of] you, we are familiar [with] it, i need [to] rest
            we dealt [with] it, try to focus [on] me, i am able [to] hear
            we love each [other], do not worry [about] me, a little [bit] more
            it is too [much], stay away [from] the door, thank [you] all
            what is wrong [with] it, a white [house] by the sea, a five year [old] cat
            call her right [now], thanks [for] the tea, let us talk [about] it
            i hope [that] helps, for ten [years] we lived there, i agree [with] you
            he is a man [who] sings, people [who] care, it is a [lot] of rain
            look at the [man] outside, come right [here], an extra [star] for you
            we can come [this] way, a small [car] is enough, the hospital [thing] went well
            it was really [six] days, watch her [show] tonight, a big [bag] of rice
            the great [sea] is calm, a bright [ship] came in, a little [one] is asleep
            look at the [loss] of light, a seven [mile] walk, my favorite [site] is the lake
            take a good [set] of notes, hear my daughter [say] hello, the second [bar] of the song
            """.lines().flatMap(set -> Stream.of(set.split(", "))).toList();

    /** Each is counted from 1. */
    public static MasteryPhrase at(int level, int set, int phrase) {
        String[] parts = ALL.get(((level - 1) * OF_EACH + set - 1) * OF_EACH + phrase - 1)
                .split("[\\[\\]]", -1);
        return new MasteryPhrase(
                Alphabet.LETTERS.fold(parts[0]) + "_",
                Alphabet.LETTERS.fold(parts[1]),
                Alphabet.LETTERS.fold(parts[2]));
    }
}
