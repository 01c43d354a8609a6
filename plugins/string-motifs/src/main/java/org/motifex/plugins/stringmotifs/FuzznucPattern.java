package org.motifex.plugins.stringmotifs;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.motifex.api.model.Columns;
import org.motifex.api.sequence.Alphabet;

/** A pattern in the syntax of EMBOSS's fuzznuc, such as {@code <[AT]{C}N(2,4)G>}, and its forms in other classes. */
record FuzznucPattern(String text) {
    private static final Pattern ELEMENT =
            Pattern.compile("([A-Za-z]|\\[[A-Za-z]++]|\\{[A-Za-z]++})(?:\\((\\d{1,5})(,\\d{1,5})?\\))?");
    private static final Pattern WHOLE = Pattern.compile("<?(?:" + ELEMENT + "-?)++>?\\.?");
    private static final Pattern OWN_MARK = Pattern.compile("[<>{(]|]-|-\\[|^(?:[A-Za-z]-)++[A-Za-z]\\.?$");

    /** Reads the text, unless it is of another syntax. With no mark of fuzznuc's own, a dot or dash is not its. */
    static Optional<FuzznucPattern> of(String text) {
        if (CutMarks.isPlain(text)) {
            return Optional.empty();
        }
        boolean isOwn = OWN_MARK.matcher(text).find() || (text.contains("[") && !text.endsWith("."));
        return isOwn && WHOLE.matcher(text).matches() ? Optional.of(new FuzznucPattern(text)) : Optional.empty();
    }

    boolean variesInLength() {
        return ELEMENT.matcher(text).results().anyMatch(FuzznucPattern::isRange);
    }

    private static boolean isRange(MatchResult element) {
        return element.group(3) != null && !element.group(3).equals("," + element.group(2));
    }

    String asRegex() {
        return text.replaceAll("[-.]", "")
                .replace("{", "[^")
                .replace('}', ']')
                .replace('(', '{')
                .replace(')', '}')
                .replace('<', '^')
                .replace('>', '$');
    }

    /** The same as a string of IUPAC letters, if it has one length, no anchor, and a letter for each of its sets. */
    Optional<String> asWord(Alphabet alphabet) {
        if (variesInLength() || text.contains("<") || text.contains(">")) {
            return Optional.empty();
        }
        StringBuilder word = new StringBuilder();
        for (Matcher element = ELEMENT.matcher(text); element.find(); ) {
            Optional<String> letter = letterFor(element.group(1), alphabet);
            if (letter.isEmpty() || word.length() > Columns.MAX_WIDTH) {
                return Optional.empty();
            }
            word.append(letter.get().repeat(element.group(2) == null ? 1 : Integer.parseInt(element.group(2))));
        }
        return Optional.of(word.toString());
    }

    private static Optional<String> letterFor(String set, Alphabet alphabet) {
        if (set.length() == 1) {
            return Optional.of(set);
        }
        int listed = 0;
        for (char letter : set.substring(1, set.length() - 1).toCharArray()) {
            if (alphabet.code(letter) == Alphabet.NO_CODE) {
                return Optional.empty();
            }
            listed |= alphabet.members(alphabet.code(letter));
        }
        int members = set.startsWith("{") ? alphabet.members(alphabet.wildcard()) & ~listed : listed;
        return IntStream.range(0, alphabet.separator())
                .filter(code -> members != 0 && alphabet.members(code) == members)
                .mapToObj(code -> String.valueOf(alphabet.letter(code)))
                .findFirst();
    }
}
