package org.motifex.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.model.Columns;
import org.motifex.api.motif.TextFile;

/**
 * The files that are given by mistake, known by their first bytes. A head is those bytes after decompression, one to a
 * character.
 */
public final class ForeignFile {
    static final String VCF = "##fileformat=VCF";

    private static final int HEAD_LINES = 1000;
    private static final String ZIP = "PK\\x03\\x04";
    private static final String AS_TEXT = "save it as plain text";
    private static final String AS_FASTA = "convert it with 'samtools fasta'";
    private static final String ITS_INPUT = "give the motif file or the sequences that the program was run on";
    private static final String HOMER_MOTIFS = "give homerMotifs.all.motifs or a .motif file from its folder after -m";
    private static final String HTML = "(?i)\\s*+(<\\?xml[^>]*+>\\s*+)?<(!doctype html|html)";

    /** All that stands before the name of an XML document's root. */
    private static final String XML = "\\s*+(?=<)(?>.*?<(?=[A-Za-z]))";

    /** The first that fits is taken, so the kinds of zip archive come before zip itself. */
    private static final List<Kind> KINDS = List.of(
            new Kind(
                    ZIP + ".*(word/(document|_rels)|opendocument\\.text)|\\{\\\\rtf", "a word-processor file", AS_TEXT),
            new Kind(ZIP + ".*(xl/(work|_rels)|opendocument\\.spreadsheet)", "a spreadsheet", "save it as CSV"),
            new Kind("\\xd0\\xcf\\x11\\xe0", "a word-processor file or spreadsheet", AS_TEXT + " or CSV"),
            new Kind(ZIP, "a zip archive", "unpack it with 'unzip'"),
            new Kind(".{257}ustar[\\x00 ][0 ][0\\x00]", "a tar archive", "unpack it with 'tar xf'"),
            new Kind("\\x04\\x22\\x4d\\x18|\\x02\\x21\\x4c\\x18", "an lz4 archive", "unpack it with 'lz4 -d'"),
            new Kind("7z\\xbc\\xaf\\x27\\x1c", "a 7z archive", "unpack it with '7z x'"),
            new Kind("Rar!\\x1a\\x07", "a RAR archive", "unpack it with 'unrar x'"),
            new Kind(
                    "RD[ABX][23]\\n|[XB]\\n(\\x00{3}[\\x02\\x03]|[\\x02\\x03]\\x00{3})|A\\n[23]\\n\\d{6}\\n\\d{6}\\n",
                    "an R data file (RData or RDS)",
                    "write motifs from R in MEME or JASPAR format, and sequences as FASTA"),
            new Kind(
                    "\\x89HDF\\r\\n",
                    "an HDF5 file",
                    "export motifs in MEME format (for TF-MoDISco, with 'modisco meme'), and sequences as FASTA"),
            new Kind(
                    "\\x26\\xfc\\x8f\\x88|\\x88\\x8f\\xfc\\x26",
                    "a bigWig file",
                    "it holds only signal, so give the genome as FASTA or 2bit, and peaks as BED after --regions"),
            new Kind(
                    "\\xeb\\xf2\\x89\\x87|\\x87\\x89\\xf2\\xeb",
                    "a bigBed file",
                    "convert it with 'bigBedToBed', and give that after --regions"),
            new Kind(
                    HTML + ".*<title>\\s*+(MEME-ChIP|XSTREME)\\b",
                    "an HTML report of MEME-ChIP or XSTREME",
                    "give combined.meme or xstreme.txt from its folder after -m"),
            new Kind(
                    HTML + ".*<title>\\s*+[^<\\w]*+(MEME|STREME|DREME)( Results)?\\s*+<",
                    "an HTML report of MEME, STREME or DREME",
                    "give the .txt or .xml file of the same name after -m"),
            new Kind(HTML + ".*<title>\\s*+(FIMO|Tomtom|MAST)\\b", "an HTML report of FIMO, Tomtom or MAST", ITS_INPUT),
            new Kind(HTML + ".*Homer (de novo|Known) Motif", "an HTML report of HOMER", HOMER_MOTIFS),
            new Kind("%PDF-", "a PDF document", "copy the data into a plain text file"),
            new Kind(HTML, "an HTML page", "download the data as text, not the page that shows it"),
            new Kind("BAM\\x01", "a BAM file", AS_FASTA),
            new Kind("CRAM[\\x01-\\x04]", "a CRAM file", AS_FASTA),
            new Kind(
                    "@(HD\tVN|SQ\tSN|RG\tID|PG\tID):|[!-?A-~]++\t\\d++\t\\S++\t\\d++\t\\d++\t(\\*|\\d++[MIDNSHP=X])",
                    "a SAM file",
                    AS_FASTA),
            new Kind("BCF\\x02", "a BCF file", "convert it with 'bcftools view', for 'motifex variants'"),
            new Kind(
                    VCF,
                    "a VCF file",
                    "give it last to 'motifex variants', or make sequences with 'bcftools consensus'"));

    /** Kinds of text that a plugin may read, and that are therefore named only after reading has failed. */
    private static final List<Kind> TEXTS = List.of(
            new Kind(
                    XML + "(MEME|STREME|dreme)[\\s>]|\\s*+[\\[{].*\"pfm\"",
                    "a motif file",
                    "give it after -m, and the sequences last"),
            new Kind(
                    XML
                            + "(fimo|cis-element-search)[\\s>]"
                            + "|motif_id\tmotif_alt_id\tsequence_name\t|# ?(pattern name|motif_id)\t",
                    "a list of FIMO's hits",
                    ITS_INPUT),
            new Kind(XML + "tomtom[\\s>]|#?Query[ _]ID\tTarget[ _]ID\t", "a list of Tomtom's matches", ITS_INPUT),
            new Kind(
                    XML + "mast[\\s>]|[\\s*]*+MAST - Motif Alignment|# (All non-overlapping|Best single) .{0,40}hits",
                    "a list of MAST's hits",
                    ITS_INPUT),
            new Kind("Motif Name\tConsensus\tP-value", "HOMER's table of enriched motifs", HOMER_MOTIFS),
            new Kind(
                    "\\s*+HMMER[23]",
                    "a HMMER profile",
                    "search with HMMER, or give 'motifex build' an alignment of the sites"),
            new Kind(
                    // These have a label for each pair of letters, which HOCOMOCO's rows have not.
                    "([^\\r\\n]*+[\\r\\n]++){0,3}?(\\w*+[\\s,;]++)?"
                            + "AA[^A-Z]++AC[^A-Z]++AG[^A-Z]++A[TU][^A-Z]++CA[^A-Z]",
                    "a dinucleotide matrix with labels",
                    "give it after -m as rows of 16 numbers from AA to TT, with no labels"),
            new Kind(
                    "\\s*+<(\\?xml|!DOCTYPE|!--|[A-Za-z][\\w:.-]*+(\\s++[\\w:]++=[\"']|>\\s*+<))",
                    "XML of a kind that Motifex does not read",
                    "give motifs as meme.xml, streme.xml, dreme.xml or text, and sequences as FASTA"),
            new Kind(
                    "\\s*+(\\{\\s*+[\"}]|\\[\\s*+[\\[{\"\\]])",
                    "JSON of a kind that Motifex does not read",
                    "give motifs as JASPAR's JSON or as text, and sequences as FASTA"));

    /** GenBank, EMBL or UniProt, FASTQ, 2bit, and FASTA with a record too long to be a motif. */
    private static final String SEQUENCES = "(?s)\\s*+(LOCUS |ID   [^\\r\\n]*\\d (BP|AA)\\."
            + "|@[^\\r\\n]*+\\s++[A-Za-z]++\\s++\\+|C'A\\x1a|\\x1aA'C)"
            + "|(.*?[\\r\\n])??>[^\\r\\n]*+[A-Za-z*\\r\\n]{" + 2 * Columns.MAX_WIDTH + "}";

    private record Kind(String signature, String name, String remedy) {}

    private ForeignFile() {}

    /** The refusal of a file that no format could read, if it is of a known kind. */
    public static Optional<InputException> refusal(String file, String head) {
        return refusal(file, head, KINDS).or(() -> refusal(file, head, TEXTS));
    }

    /** Likewise for a file that was read as text. */
    public static Optional<InputException> refusal(TextFile file) {
        return refusal(file.name(), file.lines().stream().limit(HEAD_LINES).collect(Collectors.joining("\n")), TEXTS);
    }

    private static Optional<InputException> refusal(String file, String head, List<Kind> kinds) {
        for (Kind kind : kinds) {
            if (startsWith(head, "(?s)" + kind.signature())) {
                return Optional.of(new InputException(Location.of(file), "this is " + kind.name(), kind.remedy()));
            }
        }
        return Optional.empty();
    }

    /** Refuses, before it is read whole, what cannot be a motif file or any other small text. */
    static void checkSmallText(String file, String head) {
        Optional<InputException> refusal = refusal(file, head, KINDS);
        if (refusal.isPresent()) {
            throw refusal.get();
        }
        if (startsWith(head, SEQUENCES)) {
            throw new InputException(
                    Location.of(file), "this is a sequence file", "give sequences last, and motif files after -m");
        }
    }

    private static boolean startsWith(String head, String signature) {
        return Pattern.compile(signature).matcher(head).lookingAt();
    }
}
