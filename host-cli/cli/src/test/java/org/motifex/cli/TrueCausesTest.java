package org.motifex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.admin.Manuals;
import org.motifex.cli.site.Installation;

class TrueCausesTest {
    @TempDir
    Path folder;

    private Path dna() {
        return Run.file(folder, "s.fa", ">chr1\nTTAGCACGTGATTGAATTCGGATTTATAATGCAA\n");
    }

    private Installation site(String configuration) {
        return new Installation(
                Optional.empty(),
                Optional.empty(),
                Map.of(
                        "MOTIFEX_CONFIG",
                        Run.file(folder, "site.conf", configuration).toString()));
    }

    @Test
    void aMistypedNameGetsASuggestion() {
        Run.of("scna").assertRefused(2, "no command 'scna' (did you mean 'scan'?)");
        Run.of("plot", "lgoo").assertRefused(2, "did you mean 'logo'");
        Run.of("scan", "-e", "exact GAATTC", "--qvalue", dna()).assertRefused(2, "did you mean '--q-value'");
        Run.of("stats", "-e", "exact GAATTC", "--length=9", "--ocurrences=2")
                .assertRefused(2, "did you mean '--occurrences'");
        Run.of("scan", "-e", "exact GAATTC", "--format", "gff", dna()).assertRefused(2, "did you mean 'gff3'");
        assertThat(Run.of("scan", "-e", "exatc GAATTC", dna()).err()).contains("did you mean 'exact'");
        assertThat(Run.of("xyzzy").err()).doesNotContain("did you mean");
    }

    @Test
    void aMotifWithNoClassIsShownWithOne() {
        assertThat(Run.of("scan", "-e", "GAATTC", dna()).err()).contains("as in 'exact GAATTC'");
        assertThat(Run.of("scan", "-e", "GA+T(TC|G)", dna()).err()).contains("as in 'regex GA+T(TC|G)'");
    }

    @Test
    void standardInputIsReadOnce() {
        Run.of("scan", "-m", "-", "--strand", "-", "-").assertRefused(2, "standard input is named twice");
    }

    @Test
    void aNameWithACommaSelectsItsMotif() {
        String rows = "A [9 0 9 0]\nC [0 9 0 0]\nG [0 0 0 9]\nT [0 0 0 0]\n";
        Path file = Run.file(folder, "m.jaspar", ">a Ebox(bHLH,Zip)\n" + rows + ">b x\n" + rows + ">c y\n" + rows);

        assertThat(Run.of("stats", "-m", file, "--id", "c,Ebox(bHLH,Zip)", "--length", 9)
                        .column("motif"))
                .containsExactly("a", "c");
    }

    @Test
    void aLibraryIsNamedAlikeEverywhere() throws IOException {
        Installation site = site("[motifs]\nlexa = " + Run.LEXA + "\n");
        Path pattern = Run.file(folder, "p.pattern", "pattern p\nbox: matrix @lexa\n");
        Path library = Files.createDirectory(folder.resolve("library"));
        Files.copy(Path.of(Run.LEXA), library.resolve("lexa.jaspar"));

        assertThat(Run.in(site, "stats", "-e", "matrix @lexa", "-m", pattern, "--length", 99)
                        .column("motif"))
                .containsExactly("LexA", "p");
        assertThat(Run.in(site, "build", "@lexa").results())
                .isEqualTo(Run.of("build", Run.LEXA).results())
                .isEqualTo(Run.of("build", library).results());
    }

    @Test
    void aSitesBackgroundForDnaGivesWayInProtein() {
        Installation site = site("[defaults]\nbackground = A=0.3,C=0.2,G=0.2,T=0.3\n");
        Path protein = Run.file(folder, "p.fa", ">p\nMKNASAWEELLPQ\n");

        assertThat(Run.in(site, "scan", "-e", "prosite N-{P}-[ST]", protein))
                .isEqualTo(Run.of("scan", "-e", "prosite N-{P}-[ST]", protein));
        assertThat(Run.in(site, "scan", "-e", "exact GAATTC", dna()).numbers("p_value"))
                .containsOnly(3.24e-4);
    }

    @Test
    void completionOffersValuesThatAreAccepted() throws IOException {
        Manuals.main(new String[] {folder.toString()});

        assertThat(Files.readString(folder.resolve("bash-completion/completions/motifex")))
                .contains("\"both\" \"+\" \"-\"", "\"gff3\"", "\"automaton\"", "\"consensus\"", "\"jaspar\"", "\"dna\"")
                .doesNotContain("BOTH");
    }
}
