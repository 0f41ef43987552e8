package org.tsutae.derivation;

import com.sun.speech.freetts.Voice;
import com.sun.speech.freetts.audio.NullAudioPlayer;
import com.sun.speech.freetts.en.us.cmu_us_kal.KevinVoiceDirectory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import org.tsutae.spelling.Keyboard;
import org.tsutae.syllables.Syllable;

/** Has FreeTTS say each syllable, in the nearest sounds of its American voice. */
final class SpokenSyllables {
    private static final Map<Character, String> PHONES =
            Map.of('a', "aa1", 'i', "iy1", 'u', "uw1", 'e', "eh1", 'o', "ow1", 'h', "hh");
    private static final float WORDS_A_MINUTE = 190;

    private SpokenSyllables() {}

    static void write(Path folder) throws IOException {
        Voice voice = Stream.of(new KevinVoiceDirectory().getVoices())
                .filter(each -> each.getName().equals("kevin16"))
                .findFirst()
                .orElseThrow();
        Tape tape = new Tape();
        voice.setAudioPlayer(tape);
        voice.allocate();
        try {
            voice.setRate(WORDS_A_MINUTE);
            for (String sound : Keyboard.SOUNDS) {
                String word = "syllable" + sound;
                String[] phones = sound.chars()
                        .mapToObj(letter -> PHONES.getOrDefault((char) letter, Character.toString(letter)))
                        .toArray(String[]::new);
                voice.getLexicon().addAddendum(word, null, phones);
                voice.speak(word);
                Files.write(folder.resolve(sound + ".pcm"), tape.take());
            }
        } finally {
            voice.deallocate();
        }
    }

    private static final class Tape extends NullAudioPlayer {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        @Override
        public boolean write(byte[] audio, int offset, int size) {
            bytes.write(audio, offset, size);
            return true;
        }

        /** As {@link Syllable} reads it. */
        byte[] take() {
            AudioFormat format = getAudioFormat();
            if (!format.matches(new AudioFormat(Syllable.RATE_HZ, Short.SIZE, 1, true, true))) {
                throw new IllegalStateException("The voice speaks in " + format);
            }
            ByteBuffer turned = ByteBuffer.allocate(bytes.size()).order(ByteOrder.LITTLE_ENDIAN);
            turned.asShortBuffer().put(ByteBuffer.wrap(bytes.toByteArray()).asShortBuffer());
            bytes.reset();
            return turned.array();
        }
    }
}
