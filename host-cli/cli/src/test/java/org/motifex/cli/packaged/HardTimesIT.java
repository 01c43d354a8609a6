package org.motifex.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Packaged;
import org.motifex.cli.Run;

/** The packaged product on a full disk, under signals, in a small heap and in foreign locales. */
class HardTimesIT {
    @TempDir
    Path folder;

    @Test
    void aRunThatFailsOrIsStoppedLeavesTheOldOutputAndNothingElse() throws Exception {
        Run run = Packaged.shell(folder, """
                mkdir out && echo old > out/hits && export TMPDIR=$PWD/out
                (ulimit -f 50; motifex scan -m "$LEXA" -p 0.01 -o out/hits "$GENOME") || echo $?
                (ulimit -f 50; gzip -dc "$GENOME" | motifex scan -m "$LEXA" --background input -) || echo full
                motifex scan -m "$LEXA" "$GENOME" > /dev/full || echo $?
                mkfifo pipe # while it is open the scan cannot end, and has only one genome's hits to write
                for signal in INT TERM; do
                    # A background job ignores SIGINT, and a shell that was started as one cannot undo that.
                    env --default-signal motifex scan -m "$LEXA" -p 0.01 --threads 1 -o out/hits pipe &
                    exec 3> pipe
                    gzip -dc "$GENOME" >&3
                    until [ -n "$(find out -name '*.part' -size +0)" ]; do kill -0 $!; sleep 0.05; done
                    kill -$signal $!
                    wait $! || echo $?
                    exec 3>&-
                done
                ls -A out && cat out/hits""");

        assertThat(run.results().lines()).as(run.err()).containsExactly("1", "full", "1", "130", "143", "hits", "old");
        assertThat(run.err())
                .contains(
                        "out/hits: cannot be written",
                        "standard output: cannot be written",
                        "cannot hold a temporary file");
    }

    @Test
    void anOutputIsNeitherStandardInputNorAnotherOutput() throws Exception {
        Run run = Packaged.shell(folder, """
                printf '>s\\nACGT\\n' > s.fa
                motifex scan -m "$LEXA" -o s.fa - < s.fa || cat s.fa
                ln -s . here
                motifex scan -m "$LEXA" -o hits --report here/hits s.fa || ls -A""");

        assertThat(run.results()).isEqualTo(">s\nACGT\nhere\ns.fa\n");
        assertThat(run.err()).contains("would overwrite an input", "two outputs");
    }

    @Test
    void everyCompressionAndLocaleGivesTheSameHits() throws Exception {
        Run run = Packaged.shell(folder, """
                name=$(printf 'g\\303\\251ne \\304\\260.fa')
                printf '>I\\nTACTGTATGAGCATACAGTA\\n' > "$name"
                scan() { env -u LC_ALL -u LC_CTYPE motifex scan -q -m "$LEXA" -e 'exact ACAG' --format gff3 "$@"; }
                LANG=C scan "$name" > plain
                xz < "$name" | MOTIFEX_JAVA_OPTS=-Duser.language=de scan - | cmp - plain
                bzip2 "$name"
                LANG=tr_TR MOTIFEX_JAVA_OPTS=-Duser.language=tr scan "$name.bz2" | cmp - plain
                cat plain""");

        assertThat(run.results()).contains("LexA");
    }

    @Test
    void longBedAndBackgroundFilesAreReadInASmallHeap() throws Exception {
        Run run = Packaged.shell(folder, """
                export MOTIFEX_JAVA_OPTS=-Xmx256m
                (echo '>s'; head -c 1000000 /dev/zero | tr '\\0' A) > s.fa
                seq 0 2 999998 | awk '{ print "s", $1, $1 + 1 }' > long.bed
                motifex background -q --order 9 -o long.bg "$GENOME"
                motifex scan -e 'exact CC' --regions long.bed --background long.bg s.fa""");

        assertThat(run.err()).contains("in 500,000 records", "order 9");
    }

    @Test
    void aCollectionWhosePValuesDoNotFitTheHeapScansASmallFileAndIsRefusedAGenome() throws Exception {
        Run run = Packaged.shell(folder, """
                awk 'BEGIN { for (m = 0; m < 2500; m++) { print ">m" m; for (b = 1; b <= 4; b++) {
                    printf "%s [", substr("ACGT", b, 1)
                    for (i = 0; i < 16; i++) printf " %d", 100 * rand() ^ 3 + 1
                    print " ]" } } }' > many.jaspar
                motifex random -q --length 1k --seed 1 > small.fa
                motifex scan -q -m many.jaspar small.fa > roomy.tsv
                export MOTIFEX_JAVA_OPTS=-Xmx64m
                motifex scan -q -m many.jaspar small.fa | cmp - roomy.tsv && wc -l < roomy.tsv
                motifex scan -q -m many.jaspar "$GENOME" || true""");

        assertThat(Integer.parseInt(run.out().strip())).as(run.err()).isGreaterThan(100);
        assertThat(run.err()).containsPattern("2500 motifs do not fit a heap of \\d+ MB; set MOTIFEX_JAVA_OPTS=-Xmx1g");
    }

    @Test
    void whatIsPastALimitIsRefusedInASmallHeap() throws Exception {
        Run run = Packaged.shell(folder, """
                set +o pipefail
                scan() { MOTIFEX_JAVA_OPTS=-Xmx256m motifex scan "$@" 2>&1 | head -1; }
                printf '>s\\nACGT\\n' > s.fa
                flood() { yes "$1" | head -c 1G; } # four times the heap
                (echo '>chr1'; flood ACGTACGTAC) | scan -m - s.fa
                flood $'>read\\nACGTACGTACGTACGTACGT' | scan -m - s.fa
                (printf '>'; flood header | tr '\\n' ' ') | scan -m "$LEXA" -
                yes $'>w\\nACGT' | head -2000002 | scan -m - s.fa
                scan -e 'regex ((A{1000}){1000}){1000}' s.fa""");

        assertThat(run.results().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("this is a sequence file"),
                        line -> assertThat(line).contains("too much for any but a sequence file"),
                        line -> assertThat(line).contains("header is longer than 16 MiB"),
                        line -> assertThat(line).contains("too much for any but a sequence file"),
                        line -> assertThat(line).contains("100000 letter positions"));
    }

    @Test
    void longMatchesGoThroughAStageInLittleMemory() throws Exception {
        Run run = Packaged.shell(folder, """
                motifex random -q --length 50k --seed 1 | tail -n +2 >bases
                for record in $(seq 600); do printf '>r\\nATG'; cat bases; done >long.fa
                export MOTIFEX_JAVA_OPTS=-Xmx64m
                motifex scan -q -e 'regex ^ATG.+' --strand + --best --threads 1 long.fa | wc -l
                """);

        assertThat(run.out().strip()).as(run.err()).isEqualTo("601");
    }
}
