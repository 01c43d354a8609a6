package org.motifex.cli.output;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The two streams of a run: results go to {@code out} and everything else to {@code err}.
 *
 * @param outPath leads to the file that {@code out} may be redirected to
 * @param outIsScreen whether a person sees {@code out} as it is written
 * @param errIsScreen likewise for {@code err}
 */
public record Terminal(
        OutputStream out, Optional<Path> outPath, PrintStream err, boolean outIsScreen, boolean errIsScreen) {

    public void error(String message) {
        say("motifex: " + message);
    }

    public void warn(String message) {
        say("motifex: warning: " + message);
    }

    /** Prints one line. Names from the input may be part of it, so control characters are shown harmlessly. */
    public void say(String line) {
        StringBuilder plain = new StringBuilder();
        line.chars().forEach(character -> plain.append(Character.isISOControl(character) ? '?' : (char) character));
        err.println(plain);
    }
}
