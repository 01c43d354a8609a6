package org.motifex.plugins.stringmotifs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.Parameter;
import org.motifex.api.Settings;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

/** Words, primers, fuzznuc patterns or regular expressions, as FASTA or one on each line. Each is a motif. */
public final class WordsFormat implements MotifFormat {
    private static final Parameter<Boolean> AS_WORDS = Parameter.flag(
            "as-words", "take each line or FASTA record of a motif file as a word, not as an aligned site");

    /** Digits stand only in counts, cut marks and back-references, which tells a word from a matrix's row. */
    private static final Pattern WORD = Pattern.compile(
            "(?=.*[A-Za-z])(?:[({]-?\\d+(?:[,/]-?\\d*)?[)}]|\\\\\\d|[A-Za-z\\[\\]{}()|.*+?^$<>_\\\\:=!-])++");

    private static final Pattern ALIGNED = Pattern.compile("[A-Za-z.*_-]+");
    private static final int HEAD_LINES = 200;

    /** Lines that are all as long as this, but for the last, are a wrapped sequence. */
    private static final int WRAPPED_WIDTH = 50;

    @Override
    public String name() {
        return "words";
    }

    @Override
    public String description() {
        return "words, fuzznuc patterns or regular expressions, as FASTA or one on each line";
    }

    @Override
    public List<Parameter<?>> options() {
        return List.of(AS_WORDS);
    }

    @Override
    public boolean isChosen(TextFile file, Settings settings) {
        if (!settings.isOn(AS_WORDS)) {
            return false;
        }
        List<String> head = texts(file).limit(HEAD_LINES).toList();
        return isFasta(head) ? hasWordRecords(head) : areMostlyWords(head);
    }

    @Override
    public Recognition recognises(TextFile file) {
        List<String> head = texts(file).limit(HEAD_LINES).toList();
        if (isFasta(head)) {
            return hasWordRecords(head) ? Recognition.PLAUSIBLE : Recognition.NO;
        }
        return areMostlyWords(head) && !couldBeSites(texts(file).toList()) ? Recognition.CERTAIN : Recognition.NO;
    }

    private static boolean isFasta(List<String> lines) {
        return !lines.isEmpty() && lines.get(0).startsWith(">");
    }

    /** Matrix formats have such headers too, but numbers or blanks in the lines that follow. */
    private static boolean hasWordRecords(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.startsWith(">"))
                .limit(1)
                .anyMatch(line ->
                        line.matches("[^\\s\\d>]+") || WORD.matcher(line).matches());
    }

    private static boolean areMostlyWords(List<String> lines) {
        return 2 * lines.stream().filter(WORD.asMatchPredicate()).count() > lines.size();
    }

    /** Whether the lines are better left to a reader of aligned sites, which also says what is wrong with them. */
    private static boolean couldBeSites(List<String> lines) {
        List<String> words = lines.stream().filter(WORD.asMatchPredicate()).toList();
        if (words.isEmpty() || !words.stream().allMatch(ALIGNED.asMatchPredicate())) {
            return false;
        }
        List<String> rest = words.subList(1, words.size());
        boolean hasTitle = !CutMarks.isSite(words.get(0)) && rest.stream().allMatch(CutMarks::isSite);
        boolean isWrapped = words.get(0).length() >= WRAPPED_WIDTH && haveOneLength(words.subList(0, rest.size()));
        return isWrapped || haveOneLength(hasTitle ? rest : words);
    }

    private static boolean haveOneLength(List<String> words) {
        return words.stream().mapToInt(String::length).distinct().count() <= 1;
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        List<Integer> lines = IntStream.range(0, file.lines().size())
                .filter(index -> holdsText(file.lines().get(index)))
                .boxed()
                .toList();
        boolean isFasta = isFasta(texts(file).limit(1).toList());
        List<WordRecord> records = new ArrayList<>();
        for (int next = 0; next < lines.size(); ) {
            int first = lines.get(next++);
            String text = file.lines().get(first).strip();
            StringBuilder body = new StringBuilder(isFasta ? "" : text);
            while (isFasta
                    && next < lines.size()
                    && !file.lines().get(lines.get(next)).strip().startsWith(">")) {
                String line = file.lines().get(lines.get(next++));
                body.append(
                        CutMarks.isPlain(line)
                                ? line
                                : WordRecord.BLANK.matcher(line).replaceAll(""));
            }
            records.add(
                    WordRecord.of(file.at(first), isFasta ? text.substring(1).strip() : "", body.toString()));
        }
        if (!isFasta
                && records.stream()
                        .allMatch(word -> ALIGNED.matcher(word.body()).matches())
                && !couldBeSites(records.stream().map(WordRecord::body).toList())) {
            notes.accept(file.name() + ": the lines differ in length, so each is a motif of its own;"
                    + " aligned sites must have one length");
        }
        List<String> unknown = records.stream()
                .flatMap(word -> word.unknownKeys().stream())
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            notes.accept(file.name() + ": took " + String.join(" ", unknown)
                    + " in headers as description; only mismatches=, min=, name=, edits=, insertions=,"
                    + " deletions= and all-ends= are settings");
        }
        return List.copyOf(records);
    }

    private static Stream<String> texts(TextFile file) {
        return file.lines().stream().filter(WordsFormat::holdsText).map(String::strip);
    }

    private static boolean holdsText(String line) {
        return !line.isBlank() && "#;".indexOf(line.strip().charAt(0)) < 0;
    }
}
