package org.tsutae.formats.bci2000;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tsutae.recording.RecordingException;

/** A field of the state vector that follows each sample. Its least significant bit comes first. */
record State(int bits, long firstBit) {
    private static final Pattern LINE = Pattern.compile("(\\S+)\\s+(\\d{1,4})\\s+\\S+\\s+(\\d{1,9})\\s+(\\d{1,4})\\s*");

    /**
     * Each line gives a name, a length in bits, a first value, and the byte and bit at which the state begins.
     *
     * @throws RecordingException if the state does not lie within the vector
     */
    static Optional<State> among(List<String> lines, String name, int vectorBytes) {
        for (String line : lines) {
            Matcher parts = LINE.matcher(line);
            if (parts.matches() && parts.group(1).equalsIgnoreCase(name)) {
                var state = new State(
                        Integer.parseInt(parts.group(2)),
                        Long.parseLong(parts.group(3)) * Byte.SIZE + Integer.parseInt(parts.group(4)));
                if (state.bits > Long.SIZE || state.firstBit + state.bits > (long) vectorBytes * Byte.SIZE) {
                    throw new RecordingException("its state " + name + " lies outside the state vector");
                }
                return Optional.of(state);
            }
        }
        return Optional.empty();
    }

    long read(ByteBuffer bytes, int vectorAt) {
        long value = 0;
        for (int i = 0; i < bits; i++) {
            long bit = firstBit + i;
            value |= ((bytes.get(vectorAt + (int) (bit / Byte.SIZE)) >> (bit % Byte.SIZE)) & 1L) << i;
        }
        return value;
    }
}
