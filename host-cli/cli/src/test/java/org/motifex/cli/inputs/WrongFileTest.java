package org.motifex.cli.inputs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.motifex.cli.Run.GENOME;
import static org.motifex.cli.Run.LEXA;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

class WrongFileTest {
    @TempDir
    Path folder;

    static Stream<Arguments> foreignFiles() throws IOException {
        return Stream.of(
                Arguments.of("a word-processor file", zip("word/document.xml")),
                Arguments.of("a word-processor file", zip("mimetypeapplication/vnd.oasis.opendocument.text")),
                Arguments.of("a word-processor file", "{\\rtf1\\ansi >s\\par ACGT}"),
                Arguments.of("a word-processor file or spreadsheet", "\u00d0\u00cf\021\u00e0\u00a1\u00b1"),
                Arguments.of("a spreadsheet", zip("xl/workbook.xml")),
                Arguments.of("a zip archive", zip("genome.fa")),
                Arguments.of("a tar archive", "a.fa" + "\0".repeat(253) + "ustar\00000"),
                Arguments.of("an lz4 archive", "\4\"M\30d@"),
                Arguments.of("a 7z archive", "7z\u00bc\u00af'\34\0\4"),
                Arguments.of("a RAR archive", "Rar!\32\7\0"),
                Arguments.of("an R data file", "RDX3\nX\n\0\0\0\3"),
                Arguments.of("an R data file", "X\n\0\0\0\3\0\4\3\1"),
                Arguments.of("an HDF5 file", "\u0089HDF\r\n\32\n\0"),
                Arguments.of("a bigWig file", "&\u00fc\u008f\u0088\4\0"),
                Arguments.of("a bigBed file", "\u00eb\u00f2\u0089\u0087\4\0"),
                Arguments.of("an HTML report of MEME,", "<!DOCTYPE HTML>\n<html><head>\n<title>MEME</title>"),
                Arguments.of("an HTML report of MEME,", "<!DOCTYPE HTML>\n<html><title>STREME Results</title>"),
                Arguments.of("an HTML report of MEME-ChIP", "<html><title>MEME-ChIP Results</title>"),
                Arguments.of("an HTML report of FIMO", "<html><title>Tomtom Results</title>"),
                Arguments.of("an HTML report of HOMER", "<HTML><TITLE>out - Homer de novo Motif Results</TITLE>"),
                Arguments.of(
                        "HOMER's table", "Motif Name\tConsensus\tP-value\tLog P-value\nAP-1\tTGACTCA\t1e-9\t-20.7\n"),
                Arguments.of("a list of FIMO's", "<?xml version='1.0'?>\n<!-- Begin -->\n<fimo version='5'></fimo>"),
                Arguments.of("a list of FIMO's", "motif_id\tmotif_alt_id\tsequence_name\tstart\nm\tn\ts\t1\n"),
                Arguments.of("a list of Tomtom's", "<?xml version='1.0'?>\n<tomtom version='5'></tomtom>"),
                Arguments.of("a list of Tomtom's", "Query_ID\tTarget_ID\tOptimal_offset\nq\tt\t0\n"),
                Arguments.of("a list of MAST's", "<?xml version='1.0'?>\n<mast version='5'></mast>"),
                Arguments.of("a list of MAST's", "*****\nMAST - Motif Alignment and Search Tool\n*****\n"),
                Arguments.of("a HMMER profile", "HMMER3/f [3.1b2 | February 2015]\nNAME  globin\nLENG  149\n"),
                Arguments.of("a dinucleotide matrix", "AA 1 2\nAC 1 2\nAG 0 1\nAT 3 1\nCA 1 1\nCC 1 0\n"),
                Arguments.of("XML of a kind", "<?xml version='1.0'?>\n<uniprot><entry/></uniprot>"),
                Arguments.of("JSON of a kind", "{\n \"id\": \"s\",\n \"seq\": \"ACGT\"\n}"),
                Arguments.of("a PDF document", "%PDF-1.7\n"),
                Arguments.of("an HTML page", "\n<!DOCTYPE html>\n<html>Not found</html>"),
                Arguments.of("a BAM file", "BAM\1\0\0\0\0"),
                Arguments.of("a CRAM file", "CRAM\3\0"),
                Arguments.of("a SAM file", "@HD\tVN:1.6\n@SQ\tSN:s\tLN:9\n"),
                Arguments.of("a SAM file", "r\t0\ts\t1\t60\t4M\t*\t0\t0\tACGT\tIIII\n"),
                Arguments.of("a VCF file", "##fileformat=VCFv4.2\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("foreignFiles")
    void aForeignFileIsNamedWhereverItIsGiven(String kind, String content) throws IOException {
        Path file = Files.writeString(folder.resolve("data.txt"), content, ISO_8859_1);

        Run.of("scan", "-m", LEXA, file).assertRefused(1, "data.txt: this is " + kind);
        Run.of("scan", "-m", file, GENOME).assertRefused(1, "data.txt: this is " + kind);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ">M\nA [1 2]\nC [1 0]\nG [1 2]\nT [1 2]\n",
                ">M\n1 2 3\n1 0 3\n1 2 0\n1 2 3\n",
                "MEME version 4\nMOTIF m\nletter-probability matrix:\n1 0 0 0\n",
                "ID  m\nP0  A C G T\n01  1 2 2 0\n//\n"
            })
    void aMotifFileGivenAsSequencesIsNamedHoweverLong(String motif) {
        Run.of("scan", "-m", LEXA, Run.file(folder, "m", motif)).assertRefused(1, "this is a motif file");
        Run.of("scan", "-m", LEXA, Run.file(folder, "m", motif.repeat(5000))).assertRefused(1, "this is a motif file");
    }

    @Test
    void aGenomeGivenAsMotifsIsNamed() {
        Run.of("scan", "-m", GENOME, LEXA).assertRefused(1, "ecoli-k12.fa.gz: this is a sequence file");
        Run.of("scan", "-m", TestData.file("sequences/ecolac.gb"), LEXA).assertRefused(1, "this is a sequence file");
    }

    private static String zip(String entry) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(entry));
        }
        return bytes.toString(ISO_8859_1);
    }
}
