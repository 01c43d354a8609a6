package org.motifex.plugins.structuredformats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.motifex.api.sequence.Alphabet;

/**
 * The alphabet of a run of MEME, STREME or DREME.
 *
 * @param symbols the letter of each ID, such as A for the {@code letter_A} of MEME before version 4.11
 */
record MemeXmlAlphabet(Alphabet alphabet, Map<String, String> symbols) {

    /** The declared alphabet, or else that of the first position, since early versions of DREME declare none. */
    static MemeXmlAlphabet of(XmlElement root) {
        for (String section : List.of("training_set", "model")) {
            for (XmlElement declared : root.all(section, "alphabet")) {
                if (!declared.all("letter").isEmpty()) {
                    return of(declared, definiteLetters(declared));
                }
            }
        }
        List<XmlElement> positions = root.all("motifs", "motif", "pos");
        if (positions.isEmpty()) {
            return new MemeXmlAlphabet(Alphabet.DNA, Map.of());
        }
        return of(
                positions.get(0),
                cells(positions.get(0)).keySet().stream().collect(Collectors.toMap(id -> id, id -> id)));
    }

    private static Map<String, String> definiteLetters(XmlElement declared) {
        Map<String, String> symbols = new HashMap<>();
        for (XmlElement letter : declared.all("letter")) {
            if (letter.attribute("equals").isEmpty()) {
                symbols.put(
                        letter.attribute("id", "symbol").orElse(""),
                        letter.attribute("symbol", "id").orElse(""));
            }
        }
        return symbols;
    }

    private static MemeXmlAlphabet of(XmlElement source, Map<String, String> symbols) {
        Set<String> letters = Set.copyOf(symbols.values());
        Alphabet alphabet = Tables.alphabetOf(letters)
                .orElseThrow(() -> source.error(
                        "the letters " + Tables.listed(letters) + " are a custom alphabet, which Motifex does not read",
                        "give motifs of DNA, RNA or protein"));
        return new MemeXmlAlphabet(alphabet, symbols);
    }

    /** The numbers of a position in the order of the letters' codes. */
    double[] numbers(XmlElement position) {
        Map<String, String> byLetter = new HashMap<>();
        cells(position).forEach((id, number) -> byLetter.put(symbols.getOrDefault(id, id), number));
        List<String> letters = Tables.letters(alphabet);
        if (!byLetter.keySet().equals(Set.copyOf(letters))) {
            throw position.error(
                    "the position has the letters " + Tables.listed(byLetter.keySet()),
                    "give it one number for each of " + String.join("", letters));
        }
        return letters.stream()
                .mapToDouble(letter -> Tables.number(byLetter.getOrDefault(letter, ""), position.location()))
                .toArray();
    }

    /** MEME has an element for each letter, and the others an attribute. Early DREME numbers its positions in i. */
    private static Map<String, String> cells(XmlElement position) {
        Map<String, String> cells = new HashMap<>(position.attributes());
        cells.remove("i");
        for (XmlElement value : position.all("value")) {
            if (cells.put(value.attribute("letter_id").orElse(""), value.text().toString()) != null) {
                throw value.error("the position has this letter twice", "give it one number for each letter");
            }
        }
        return cells;
    }
}
