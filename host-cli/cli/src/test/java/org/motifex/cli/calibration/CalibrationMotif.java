package org.motifex.cli.calibration;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

/**
 * A motif or pattern whose figures are calibrated.
 *
 * @param text what {@code -e} takes, or the lines of a pattern
 * @param engine the engine that it must ask for, or {@code auto}
 * @param simulated the conditions under which its figures come from a simulation, which every command repeats
 */
record CalibrationMotif(String id, String text, boolean protein, String engine, Predicate<NullCondition> simulated) {
    private static final String MATRICES = """
            >left
            A [  2  1 31  3  1  6 22 ]
            C [  5  2  1 19  4 27  3 ]
            G [  1 29  5 14  2  1  9 ]
            T [ 32  8  3  4 33  6  6 ]
            >right
            A [  4  3 30 25  7  2  9 ]
            C [  7  1  2  3  5 11 18 ]
            G [ 26 34  1  2 24  3 12 ]
            T [  3  2  7 10  4 24  1 ]
            """;

    /** Each is common enough to be counted, and rare enough to be significant in a short record. */
    static final List<CalibrationMotif> ALL = List.of(
            dna("exact", "exact TGACTC"),
            dna("exact-wildcards", "exact TGRNNNYCAT"),
            dna("exact-palindrome", "exact GAATTC"),
            dna("exact-run", "exact AAAAAA"),
            dna("percent", "percent TTGACATA min=6"),
            dna("fuzzy", "fuzzy TTGACATA edits=1"),
            dna("fuzzy-all-ends", "fuzzy TGACRTCAG mismatches=1 deletions=1 all-ends=yes"),
            dna("scored", "scored TGACRCGT p=4e-3"),
            dna("stepped", "stepped TAAGT step=3"),
            dna("matrix", "matrix " + Run.LEXA + " p=4e-3"),
            dna("matrix-complement", "matrix-complement " + TestData.file("motifs/tata.occ") + " p=4e-3"),
            dna("dinucleotide", "dinucleotide " + TestData.file("motifs/ets-like.dpcm") + " p=4e-3"),
            dna("repeat", "repeat length=8 gap=0..3 min=7").simulatedUnderAChain(),
            dna("stem-loop", "stem-loop stem=7 loop=3..5 min=12").simulatedUnderAChain(),
            dna("regex-fixed", "regex (C|A)AG.T[AG]A[^A]"),
            dna("regex-variable", "regex [AG]{2,6}CT.{1,3}TAC"),
            dna("regex-unbounded", "regex TAC[AT]+GAB"),
            dna("regex-anchored", "regex ^.{0,2}TAC"),
            new CalibrationMotif("regex-backtracking", "regex (TA..)\\1", false, "jdk", condition -> true),
            dna("prosite-in-dna", "prosite W-{P}-[FY]"),
            protein("set", "set IVL,,,DEKR,FYW,AG"),
            protein("prosite", "prosite N-{P}-[ST]-x(1,2)-[DE]"),
            protein("repeat-in-protein", "repeat length=4 gap=0..2 p=1e-3").simulatedUnderAChain(),
            dna("pattern-spacer", "a: exact TGAC\nand b: exact GAAT spacer=10..30"),
            dna("pattern-wide", "a: exact TGACT\nand b: exact GAAGT spacer=500..1000"),
            dna("pattern-matrices", "a: matrix parts id=left p=1e-2\nand b: matrix parts id=right p=1e-2 spacer=0..20"),
            dna("pattern-overlap", "a: exact TATA\nand b: percent TAAT min=3 offset=1..4"),
            dna("pattern-or", "a: exact TGAC\nand b: exact GAAT spacer=2..12\nor c: percent CTTAG min=4"),
            dna("pattern-not", "a: exact TGACT\nnot b: exact TAA spacer=0..30"));

    private static CalibrationMotif dna(String id, String text) {
        return new CalibrationMotif(id, text, false, "auto", condition -> false);
    }

    private static CalibrationMotif protein(String id, String text) {
        return new CalibrationMotif(id, text, true, "auto", condition -> false);
    }

    private CalibrationMotif simulatedUnderAChain() {
        return new CalibrationMotif(id, text, protein, engine, NullCondition::markov);
    }

    /** The option that gives a command this motif under its ID. A pattern is written to a file in the folder. */
    List<Object> option(Path folder) {
        if (!text.contains("\n")) {
            return List.of("-e", text + " name=" + id);
        }
        Run.file(folder, "parts", MATRICES);
        return List.of("-m", Run.file(folder, id + ".pattern", "pattern " + id + "\n" + text + "\n"));
    }
}
