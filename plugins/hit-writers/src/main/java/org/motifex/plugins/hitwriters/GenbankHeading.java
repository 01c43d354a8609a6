package org.motifex.plugins.hitwriters;

import org.motifex.api.Utf8Text;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.sequence.Alphabet;

/** The lines that name a GenBank entry. {@code LOCUS} has fixed columns, so the whole name goes in the others. */
final class GenbankHeading {
    /** Columns 13 to 40, which the name and the length share. */
    private static final int NAME_AND_LENGTH = 28;

    /** BioJava can look only 320 characters ahead for the next keyword. */
    private static final int LONGEST_NAME = 250;

    /** The date is a fixed one, so that the same run gives the same bytes. */
    private static final String DIVISION_DATE = " UNK 01-JAN-1980";

    private GenbankHeading() {}

    static void append(SequenceRecord record, Alphabet alphabet, long length, Utf8Text text) {
        String name = shortened(record);
        String accession = accession(name);
        String count = Long.toString(length);
        String locus = accession.substring(0, Math.min(accession.length(), NAME_AND_LENGTH - count.length() - 1));
        text.append("LOCUS       ").append(locus).append(" ".repeat(NAME_AND_LENGTH - locus.length() - count.length()));
        text.append(count).append(alphabet.isNucleotide() ? " bp    " + alphabet : " aa       ");
        text.append("     ")
                .append(record.isCircular() ? "circular" : "linear  ")
                .append(DIVISION_DATE);
        text.append("\nDEFINITION  ").appendField(name);
        text.append(".\nACCESSION   ").append(accession).append('\n');
    }

    /** A name that must be cut ends in its record's number, so that it stays distinct. */
    private static String shortened(SequenceRecord record) {
        String name = record.name();
        if (name.length() <= LONGEST_NAME) {
            return name;
        }
        int end = Character.isLowSurrogate(name.charAt(LONGEST_NAME)) ? LONGEST_NAME - 1 : LONGEST_NAME;
        return name.substring(0, end) + "~" + (record.index() + 1);
    }

    /** One word of printable ASCII. Biopython would split it at a semicolon. */
    private static String accession(String name) {
        StringBuilder word = new StringBuilder();
        name.codePoints().forEach(c -> word.append(c > ' ' && c <= '~' && c != ';' ? (char) c : '_'));
        return word.toString();
    }
}
