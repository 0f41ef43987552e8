package org.tsutae.agent.speller;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tsutae.agent.store.Settings;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.spelling.Keyboard;
import org.tsutae.syllables.Syllable;

/** The auditory speller's sounds: built in, or as a family member recorded them. Recordings stay in the home. */
public record Voices(Settings settings) {
    /**
     * Each step's sounds by name, spread from the left ear to the right.
     *
     * @param evenIfMixed for listening to each: in spelling, a sound in another voice would evoke a response by itself
     */
    public List<Map<String, Syllable.Stereo>> placed(boolean evenIfMixed) {
        boolean own = evenIfMixed || !mixed();
        return List.of(spread(Keyboard.COLUMN_SOUNDS, own), spread(Keyboard.ROW_SOUNDS, own));
    }

    /** Whether some are recorded, and some are not. */
    public boolean mixed() {
        return Keyboard.SOUNDS.stream().map(this::recorded).distinct().count() > 1;
    }

    public boolean recorded(String sound) {
        return own(sound).isPresent();
    }

    /** Takes what {@link Syllable#in} reads. */
    public void record(String sound, byte[] recording) {
        if (Syllable.in(recording).isEmpty()) {
            throw new Refusal("speller.noSyllable");
        }
        settings.put(key(sound), Base64.getEncoder().encodeToString(recording));
    }

    public void forget(String sound) {
        settings.put(key(sound), "");
    }

    private Map<String, Syllable.Stereo> spread(List<String> sounds, boolean own) {
        Map<String, Syllable.Stereo> placed = new LinkedHashMap<>();
        for (String sound : sounds) {
            double side = 2.0 * sounds.indexOf(sound) / (sounds.size() - 1) - 1;
            placed.put(
                    sound,
                    own(sound)
                            .filter(any -> own)
                            .orElseGet(() -> Syllable.builtIn(sound))
                            .from(side));
        }
        return placed;
    }

    private Optional<Syllable> own(String sound) {
        return settings.get(key(sound)).map(Base64.getDecoder()::decode).flatMap(Syllable::in);
    }

    private static String key(String sound) {
        return "syllable.1." + sound;
    }
}
