package org.motifex.plugins.sequenceformats;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.motifex.api.sequence.SequenceSink;
import org.motifex.api.sequence.Strand;

/** What the annotation of one GenBank, EMBL or UniProt record says of its name, length and shape. */
final class FlatRecord {
    private static final Pattern SEPARATORS = Pattern.compile("[;\\h]+");
    private static final Pattern UNIT = Pattern.compile("(?i)(bp|aa)\\.?");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    /** What NCBI adds to the accession number of part of a sequence. */
    private static final Pattern REGION =
            Pattern.compile("(?i)REGION:\\s*(complement\\()?<?([1-9]\\d{0,17})\\.\\.>?(\\d{1,18})");

    /** What sequence editors write for an accession number or a version when there is none. */
    private static final Set<String> PLACEHOLDERS = Set.of("", ".", "unknown");

    private final Dialect dialect;
    private String locus = "";
    private String accession = "";
    private String version = "";
    private String accessionLine = "";
    private long length;
    private boolean circular;

    /** Takes the opening line word by word, as few programs keep to its columns and many leave out fields. */
    FlatRecord(Dialect dialect, String openingLine) {
        this.dialect = dialect;
        String[] words = words(openingLine);
        if (words.length > 1) {
            locus = words[1];
        }
        for (int i = 2; i < words.length; i++) {
            if (UNIT.matcher(words[i]).matches() && NUMBER.matcher(words[i - 1]).matches()) {
                if (i == 2) {
                    locus = "";
                }
                length = Long.parseLong(words[i - 1]);
            } else if (words[i - 1].equals("SV") && NUMBER.matcher(words[i]).matches()) {
                version = locus + "." + words[i];
            }
            circular |= words[i].equalsIgnoreCase("circular");
        }
    }

    /** Takes a line of annotation that starts with the keyword. */
    void note(String keyword, String line) {
        if (keyword.equals(dialect.accession) && accession.isEmpty()) {
            accession = value(line);
            accessionLine = line;
        } else if (keyword.equals(dialect.version) && version.isEmpty()) {
            version = value(line);
        }
    }

    /** The versioned accession number, which names the same record in the databases' FASTA, or the next best. */
    String name() {
        if (!version.isEmpty()) {
            return version;
        }
        return accession.isEmpty() ? locus : accession;
    }

    /** The stated number of residues, or 0 if none is stated. */
    long length() {
        return length;
    }

    /** Tells the sink if the record is a region of a longer sequence, and if it is a circle. */
    void describeTo(SequenceSink sink) {
        Matcher region = REGION.matcher(accessionLine);
        if (region.find()) {
            long start = Long.parseLong(region.group(2)) - 1;
            sink.region(
                    start, Long.parseLong(region.group(3)), region.group(1) == null ? Strand.FORWARD : Strand.REVERSE);
        }
        if (circular) {
            sink.circular();
        }
    }

    private static String value(String line) {
        String[] words = words(line);
        return words.length < 2 || PLACEHOLDERS.contains(words[1]) ? "" : words[1];
    }

    private static String[] words(String line) {
        return SEPARATORS.split(line.strip(), -1);
    }
}
