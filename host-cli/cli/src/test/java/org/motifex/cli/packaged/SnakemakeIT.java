package org.motifex.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Packaged;
import org.motifex.cli.Run;

class SnakemakeIT {
    /** Notes each job. The first try at one shard gets its genome from a pipe that stays open, and is killed. */
    private static final String LAUNCHER = """
            #!/usr/bin/env bash
            grep -oE '(shards/[^/]+/[0-9]-of-2|[^/]+[.]tsv)' <<< "$*" | head -n 1 >> jobs
            if [[ $1 == scan && $* == *shards/two/2-of-2* && ! -p pipe ]]; then
                mkfifo pipe
                motifex "${@:1:$#-1}" pipe &
                exec 3> pipe
                cat "${!#}" >&3
                kill -KILL $!
                wait $!
                exit
            fi
            exec motifex "$@"
            """;

    @TempDir
    Path folder;

    @Test
    void theWorkflowResumesAfterAKilledJobAndEqualsSingleRuns() throws Exception {
        Run.file(folder, "launcher", LAUNCHER);
        Path genomes = Files.createDirectory(folder.resolve("my genomes"));
        Run.file(
                genomes,
                "one.fa",
                Run.of("random", "--length", "50k", "--seed", 1).results());
        Run.file(
                genomes,
                "two.fa",
                Run.of("random", "--length", "400k", "--seed", 2).results());

        Run killed = workflow();

        assertThat(killed.status()).as(killed.err()).isNotZero();
        assertThat(folder.resolve("results/shards/two/2-of-2.shard")).doesNotExist();
        assertThat(folder.resolve("results/two.tsv")).doesNotExist();
        assertThat(Files.readAllLines(folder.resolve("jobs"))).as(killed.err()).hasSize(5);

        Files.delete(folder.resolve("jobs"));
        workflow().results();

        assertThat(Files.readAllLines(folder.resolve("jobs"))).containsExactly("shards/two/2-of-2", "two.tsv");
        for (String genome : List.of("one", "two")) {
            Run single = Run.of("scan", "-m", Run.LEXA, "-p", "1e-3", "--q-value", genomes.resolve(genome + ".fa"));
            assertThat(single.column("q_value")).isNotEmpty();
            assertThat(Files.readString(folder.resolve("results/" + genome + ".tsv")))
                    .isEqualTo(single.results());
        }
    }

    @Test
    void variantsSplitByRegionEqualOneRun() throws Exception {
        Packaged.shell(folder, "gzip -dc \"$GENOME\" > ecoli.fa").results();
        List<String> fasta = Files.readAllLines(folder.resolve("ecoli.fa"));
        String name = fasta.get(0).substring(1).split(" ", 2)[0];
        String bases = String.join("", fasta.subList(1, 100));
        StringBuilder vcf = new StringBuilder("##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n");
        // Every position has an SNV and a deletion, so some lie on each border and some reach over it.
        for (int position = 1; position <= 1200; position++) {
            String base = bases.substring(position - 1, position);
            String snv = base + "\t" + (base.equals("A") ? "C" : "A");
            String deletion = bases.substring(position - 1, position + 3) + "\t" + base;
            for (String alleles : List.of(snv, deletion)) {
                vcf.append(name + "\t" + position + "\t.\t" + alleles + "\t.\t.\t.\n");
            }
        }
        Path variants = Run.file(folder, "my variants.vcf", vcf.toString());

        Packaged.shell(folder, """
                XDG_CACHE_HOME=$PWD/cache snakemake -s "$CHECKOUT/examples/snakemake/variants.smk" --cores 2 \\
                    --config genome=ecoli.fa vcf='my variants.vcf' motifs="$LEXA" span=400 \\
                    options='-p 0.5 --min-ratio 1.01'""").results();

        Run single =
                Run.of("variants", "-m", Run.LEXA, "-p", 0.5, "--min-ratio", 1.01, "--genome", Run.GENOME, variants);
        assertThat(single.column("position")).contains("400", "401", "800", "801");
        assertThat(folder.resolve("results/parts/400/3.tsv")).isNotEmptyFile();
        assertThat(Files.readString(folder.resolve("results/variants.tsv"))).isEqualTo(single.results());
    }

    private Run workflow() throws Exception {
        return Packaged.shell(folder, """
                chmod +x launcher
                XDG_CACHE_HOME=$PWD/cache snakemake -s "$CHECKOUT/examples/snakemake/Snakefile" --cores 2 \\
                    --keep-going --rerun-incomplete --config genomes='my genomes' motifs="$LEXA" shards=2 \\
                    options='-p 1e-3 --q-value' motifex=./launcher""");
    }
}
