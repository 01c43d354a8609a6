package org.motifex.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;
import org.motifex.api.Settings;
import org.motifex.api.sequence.Alphabet;

/**
 * The alphabet that words are spelt in. The symbol at a position is the class of the {@link #span} residues that start
 * there, so dinucleotides and trinucleotides overlap.
 */
public final class ReducedAlphabet {
    /** Stands where a residue is ambiguous or masked. No occurrence holds it. */
    public static final byte BLANK = -1;

    /** {@code --letters}, for the discovery methods that take it. */
    public static final Parameter<String> LETTERS = Parameter.text(
            "letters",
            "NAME|MAP",
            "residues (default), purine-pyrimidine, dinucleotides, trinucleotides, or as in S=CG,W=AT.");

    private static final String REMEDY = "write classes as in R=AG,Y=CT or a=AA/TT,b=*";

    private final Alphabet alphabet;
    private final int span;
    private final List<String> names;
    private final byte[] classes;

    private ReducedAlphabet(Alphabet alphabet, int span, List<String> names, byte[] classes) {
        this.alphabet = alphabet;
        this.span = span;
        this.names = List.copyOf(names);
        this.classes = classes;
    }

    /** The spelling that the settings ask for. */
    public static ReducedAlphabet of(Settings settings, Alphabet alphabet) {
        return parse(settings.get(LETTERS).orElse("residues"), alphabet);
    }

    /** The last digits of a number, the highest first: the word or tuple with that place in alphabetical order. */
    public static byte[] digits(int number, int base, int count) {
        byte[] digits = new byte[count];
        for (int i = count - 1, rest = number; i >= 0; i--, rest /= base) {
            digits[i] = (byte) (rest % base);
        }
        return digits;
    }

    /** The spelling that a value of {@code --letters} names or defines. */
    public static ReducedAlphabet parse(String text, Alphabet alphabet) {
        if (text.equals("residues")) {
            return tuples(alphabet, 1);
        }
        if (text.contains("=")) {
            return classes(text, alphabet);
        }
        if (!alphabet.isNucleotide()) {
            throw new InputException(
                    "--letters " + text + " does not apply to protein", "give classes, as in h=AVILM,p=*");
        }
        return switch (text) {
            case "purine-pyrimidine" -> classes("R=AG,Y=CT", alphabet);
            case "dinucleotides" -> tuples(alphabet, 2);
            case "trinucleotides" -> tuples(alphabet, 3);
            default ->
                throw new InputException(
                        "there are no --letters called " + text,
                        "use residues, purine-pyrimidine, dinucleotides or trinucleotides, or " + REMEDY);
        };
    }

    private static ReducedAlphabet tuples(Alphabet alphabet, int span) {
        byte[] classes = new byte[(int) Math.pow(alphabet.size(), span)];
        List<String> names = new ArrayList<>();
        for (int tuple = 0; tuple < classes.length; tuple++) {
            classes[tuple] = (byte) tuple;
            names.add(letters(tuple, span, alphabet));
        }
        return new ReducedAlphabet(alphabet, span, names, classes);
    }

    private static String letters(int tuple, int span, Alphabet alphabet) {
        return alphabet.decode(digits(tuple, alphabet.size(), span), 0, span);
    }

    private static ReducedAlphabet classes(String text, Alphabet alphabet) {
        int span = Arrays.stream(text.split("[,]", -1))
                .filter(field -> field.contains("/"))
                .mapToInt(field -> field.indexOf('/') - field.indexOf('=') - 1)
                .findFirst()
                .orElse(1);
        if (span < 1 || span > 3) {
            throw new InputException("--letters groups " + span + " residues", "group 1 to 3");
        }
        List<String> names = new ArrayList<>();
        Map<String, Integer> classOf = new HashMap<>();
        for (String field : text.split(",", -1)) {
            if (!field.matches("[A-Za-z0-9]=.+") || names.contains(field.substring(0, 1))) {
                throw new InputException("'" + field + "' in --letters is no class with a letter of its own", REMEDY);
            }
            for (String member : field.substring(2).split(span == 1 ? "/|(?<=[^/])(?=[^/])" : "/", -1)) {
                if (classOf.put(member.equals("*") ? member : tuple(member, span, alphabet), names.size()) != null) {
                    throw new InputException("--letters lists " + member + " twice", "put it in one class");
                }
            }
            names.add(field.substring(0, 1));
        }
        byte[] classes = new byte[(int) Math.pow(alphabet.size(), span)];
        for (int tuple = 0; tuple < classes.length; tuple++) {
            String letters = letters(tuple, span, alphabet);
            classes[tuple] =
                    classOf.getOrDefault(letters, classOf.getOrDefault("*", -1)).byteValue();
            if (classes[tuple] < 0) {
                throw new InputException(
                        "--letters puts " + letters + " in no class", "add it, or a class x=* for the rest");
            }
        }
        if (names.size() < 2) {
            throw new InputException("--letters has only one class", REMEDY);
        }
        return new ReducedAlphabet(alphabet, span, names, classes);
    }

    private static String tuple(String member, int span, Alphabet alphabet) {
        if (member.length() != span || !isDefinite(member, alphabet)) {
            throw new InputException(
                    "'" + member + "' in --letters is not " + span + " definite " + alphabet + " letter(s)", REMEDY);
        }
        return alphabet.decode(alphabet.encode(member), 0, span);
    }

    private static boolean isDefinite(String text, Alphabet alphabet) {
        return text.chars().map(alphabet::code).allMatch(code -> code >= 0 && code < alphabet.size());
    }

    /** The alphabet of the residues. */
    public Alphabet alphabet() {
        return alphabet;
    }

    /** The number of symbols. */
    public int size() {
        return names.size();
    }

    /** The number of residues that decide one symbol. */
    public int span() {
        return span;
    }

    /** The symbol at each position that has {@link #span} residues left. */
    public byte[] spell(byte[] residues) {
        byte[] symbols = new byte[Math.max(0, residues.length - span + 1)];
        for (int at = 0; at < symbols.length; at++) {
            int tuple = 0;
            boolean definite = true;
            for (int i = at; i < at + span; i++) {
                tuple = tuple * alphabet.size() + residues[i];
                definite &= residues[i] < alphabet.size();
            }
            symbols[at] = definite ? classes[tuple] : BLANK;
        }
        return symbols;
    }

    /** The residues of the other strand. */
    public byte[] reverseComplement(byte[] residues) {
        return alphabet.reverseComplement(residues, 0, residues.length);
    }

    /** The symbols of a word that is written as {@link #write} writes it, or else in residues. */
    public byte[] read(String word) {
        List<String> parts = List.of(word.split(separator()));
        if (names.containsAll(parts)) {
            byte[] symbols = new byte[parts.size()];
            for (int i = 0; i < symbols.length; i++) {
                symbols[i] = (byte) names.indexOf(parts.get(i));
            }
            return symbols;
        }
        if (word.length() < span || !isDefinite(word, alphabet)) {
            throw new InputException(
                    "'" + word + "' is no word in these letters",
                    "write it in definite residues, or in the classes of --letters");
        }
        return spell(alphabet.encode(word));
    }

    /** The names of the symbols, joined by hyphens if they are longer than a letter. */
    public String write(byte[] word) {
        return IntStream.range(0, word.length)
                .mapToObj(i -> names.get(word[i]))
                .collect(Collectors.joining(separator()));
    }

    private String separator() {
        return names.get(0).length() > 1 ? "-" : "";
    }
}
