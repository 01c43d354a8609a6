package org.motifex.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class Utf8TextTest {
    @Property(seed = "1", tries = 5000)
    void numbersAreWrittenAsTheJdkWritesThem(
            @ForAll long bits, @ForAll @IntRange(max = 63) int shift, @ForAll @IntRange(max = 12) int decimals) {
        long number = bits >> shift;
        assertThat(new Utf8Text(0).append(number).append(' ').appendDecimal(number, decimals))
                .hasToString(number + " " + BigDecimal.valueOf(number, decimals).toPlainString());
    }

    @Test
    void everyGroupOfFourDigitsIsRightInEveryPlace() {
        for (long group = 0; group < 10_000; group++) {
            long number = group * 1_0001_0001L;
            assertThat(new Utf8Text().append(number)).hasToString(Long.toString(number));
        }
    }

    @Property(seed = "2")
    void stringsAndCharactersBecomeTheirUtf8(@ForAll String any, @ForAll char character) throws IOException {
        String text = "plain\t" + any + "\uD83E\uDDEC";
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        Utf8Text built = new Utf8Text(1)
                .append("plain\t")
                .append(any)
                .append("\uD83E\uDDEC")
                .append(character);
        built.writeTo(written);
        assertThat(written.toByteArray())
                .isEqualTo((text + character).getBytes(StandardCharsets.UTF_8))
                .hasSize(built.length());
    }

    @Test
    void aFieldHasASpaceForEachControlCharacter() {
        for (char control : "\0\t\n\r\u001b\u007f\u0085\u2028\u2029".toCharArray()) {
            assertThat(new Utf8Text().append('>').appendField("a" + control + "~"))
                    .hasToString(">a ~");
        }
        assertThat(new Utf8Text().appendField("\u03c3\t\uD83E\uDDEC")).hasToString("\u03c3 \uD83E\uDDEC");
    }
}
