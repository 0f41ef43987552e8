package org.tsutae.agent.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.agent.device.Reading;

class LineDecoderTest {
    @ParameterizedTest
    @ValueSource(strings = {"1.5,2e1\n", "1.5, 20,\r\n", "1,5;20\r", " 1.5\t+20.\n\n", "1,5\t20\n", "1.50   20\n"})
    void readsTheUsualWaysOfPrinting(String line) {
        assertThat(decode(LineProfile.DEFAULT, "\n" + line)).containsExactly(List.of(1.5, 20.0));
    }

    @Test
    void passesOverTheFirstLineAndAllThatIsNoSample() {
        assertThat(decode(
                        LineProfile.DEFAULT,
                        "12,345\nProbe ready\nleft,right\n#1,2\n1\n1,2,3\n1,\u00002\n0x1,2\n1d,2\n" + "1".repeat(5000)
                                + ",2\nnan,4\n5,6"))
                .containsExactly(List.of(Double.NaN, 4.0));
    }

    @Test
    void followsItsProfile() {
        LineProfile profile =
                new LineProfile(9600, LineProfile.Separator.SPACE, List.of("-", "right", "-", "left"), 10, 1023.0);

        assertThat(decode(profile, "\n12:00 1,5 ok 7\n1;2;3;4\n")).containsExactly(List.of(1.5, 7.0));
        assertThat(profile.layout().names()).containsExactly("right", "left");
        assertThatThrownBy(() -> new LineProfile(9600, profile.separator(), List.of("a", "A"), 10, null))
                .hasMessage("profile.columns");
        assertThatThrownBy(() -> new LineProfile(9600, profile.separator(), profile.columns(), Double.NaN, null))
                .hasMessage("profile.rate");
    }

    @Test
    void quotesWhatItCannotReadUntilASampleComes() {
        LineDecoder lines = new LineDecoder(LineProfile.DEFAULT);
        lines.decode("\n1,2,3\u001b\n".getBytes(StandardCharsets.US_ASCII));
        assertThat(lines.unread()).contains("1,2,3?");

        lines.decode("1,2\n3,".getBytes(StandardCharsets.US_ASCII));
        assertThat(lines.unread()).isEmpty();
    }

    @Property(tries = 200, seed = "3")
    void anyNoiseAndAnySplitCostNoLaterSample(
            @ForAll byte[] noise,
            @ForAll double left,
            @ForAll double right,
            @ForAll @IntRange(min = 1, max = 9) int piece) {
        LineDecoder lines = new LineDecoder(LineProfile.DEFAULT);
        lines.decode(noise);
        lines.decode(new byte[] {'\n'});
        byte[] bytes = (left + "," + right + "\r\n").getBytes(StandardCharsets.US_ASCII);
        List<Reading> read = new ArrayList<>();
        for (int at = 0; at < bytes.length; at += piece) {
            read.addAll(lines.decode(Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + piece))));
        }

        assertThat(read)
                .singleElement()
                .satisfies(sample -> assertThat(sample.values()).containsExactly(left, right));
    }

    private static List<List<Double>> decode(LineProfile profile, String text) {
        return new LineDecoder(profile)
                .decode(text.getBytes(StandardCharsets.US_ASCII)).stream()
                        .map(reading -> Arrays.stream(reading.values()).boxed().toList())
                        .toList();
    }
}
