package org.motifex.cli;

import org.motifex.host.internal.sequence.Strands;
import picocli.CommandLine.Option;

/** Which strands to read. */
final class StrandOptions {

    @Option(
            names = "--strand",
            order = 20,
            paramLabel = "STRAND",
            converter = Values.StrandChoice.class,
            description = "both (default), + or -.")
    Strands strands = Strands.BOTH;

    /** Warns if RNA, which has one strand, is searched on both although the user did not ask for that. */
    void warnOfAntisense(boolean rna, Invocation invocation) {
        if (rna && strands == Strands.BOTH && !invocation.isGiven("strand")) {
            invocation.warnOnce("the sequences or motifs are RNA, but both strands are searched, so sites on - are"
                    + " antisense; give --strand + for the sense strand alone");
        }
    }
}
