package org.motifex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.motifex.testdata.TestData;

/** The commands that an example's README shows after a {@code $}, each with the lines that it says they print. */
public record Readme(List<Command> commands) {
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^    \\$ motifex ((?:.*\\\\\n)*.*)\n((?:    [^$].*\n)*)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|[^\\s\\\\]+");

    private static final int LENGTH = 3;
    private static final int LOWER = 8;
    private static final int UPPER = 9;

    /** One command, and the lines that it should print. */
    public record Command(String line, List<String> shown) {
        /**
         * Runs the command as if from the top of the checkout.
         *
         * @param files where the other files that it names lie
         */
        public void assertPrintsWhatIsShown(Map<String, Path> files) {
            Run run = Run.of(WORD.matcher(line)
                    .results()
                    .map(word -> files.containsKey(word.group()) ? files.get(word.group()) : argument(word))
                    .toArray());
            List<String> printed = (run.results() + run.err()).lines().toList();
            assertThat(shown)
                    .as(line)
                    .allSatisfy(row -> assertThat(printed).anyMatch(actual -> agree(row, actual), row));
        }
    }

    public static Readme of(String example) throws IOException {
        String text = Files.readString(TestData.checkout().resolve("examples/" + example + "/README.md"));
        return new Readme(COMMAND.matcher(text)
                .results()
                .map(command -> new Command(
                        command.group(1),
                        command.group(2).lines().map(String::strip).toList()))
                .toList());
    }

    private static String argument(MatchResult word) {
        String root = TestData.checkout() + "/";
        return word.group(1) == null
                ? word.group().replace("examples/", root + "examples/").replace("testdata/", root + "testdata/")
                : word.group(1).replaceAll("examples/\\S+", "\"" + Matcher.quoteReplacement(root) + "$0\"");
    }

    /** Lines agree if they are equal. Bounds depend on how the work was spent, so a bounded row need only overlap. */
    private static boolean agree(String shown, String printed) {
        if (!shown.contains(":bounded")) {
            return shown.equals(printed);
        }
        List<String> one = List.of(shown.split("\t", -1));
        List<String> other = List.of(printed.split("\t", -1));
        return other.size() == one.size()
                && one.get(0).equals(other.get(0))
                && one.get(LENGTH).equals(other.get(LENGTH))
                && Double.parseDouble(one.get(LOWER)) <= Double.parseDouble(other.get(UPPER))
                && Double.parseDouble(other.get(LOWER)) <= Double.parseDouble(one.get(UPPER));
    }
}
