package org.motifex.plugins.motifformats;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The alphabet of a MEME file: {@code ALPHABET= ACGT}, or a definition that gives each symbol a line. */
final class MemeAlphabet {
    private static final String KEY = "ALPHABET";

    private MemeAlphabet() {}

    /** The symbols that the lines declare, which need not be those of DNA, RNA or protein. */
    static Optional<String> declaredIn(List<Line> lines) {
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            if (line.key().equals(KEY) || line.key().startsWith(KEY + "=")) {
                String rest = String.join("", line.words()).substring(KEY.length());
                String letters =
                        rest.startsWith("=") ? rest.substring(1) : coreSymbols(lines.subList(index + 1, lines.size()));
                return Optional.of(letters);
            }
        }
        return Optional.empty();
    }

    /** The symbols of lines such as {@code A "Adenine" CC0000 ~ T "Thymine" 008000}, in the columns' order. */
    private static String coreSymbols(List<Line> definition) {
        Set<String> symbols = new TreeSet<>();
        for (Line line : definition) {
            if (line.key().length() > 1) {
                break;
            }
            // A line with '=' defines an ambiguous symbol, which has no column.
            if (!line.words().contains("=")) {
                symbols.add(line.key());
                int pairing = line.words().indexOf("~");
                if (pairing > 0 && pairing < line.values().size()) {
                    symbols.add(line.words().get(pairing + 1));
                }
            }
        }
        return String.join("", symbols);
    }
}
