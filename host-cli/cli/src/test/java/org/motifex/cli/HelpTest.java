package org.motifex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.api.Parameter;
import org.motifex.api.model.Model;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.sequence.Background;
import org.motifex.cli.options.CommandSyntax;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginKind;

class HelpTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?m)^  motifex (.*)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    private static final Pattern FILE = Pattern.compile("\\w+\\.[a-z.]+|site-plugins");
    private static final String SOS_BOX = "CACTGTATAAATAAACAGCT";

    @TempDir
    Path folder;

    private Path sequence() {
        return Run.file(folder, "s.fa", ">s\n" + "T".repeat(5000));
    }

    @Test
    void aCommandNeitherListsNorTakesAPluginsOptionThatItHasNoUseFor() {
        assertThat(Run.of("stats", "--help").results()).contains("--occurrences", "--fraction");
        assertThat(Run.of("scan", "--help").results())
                .contains("automaton", "--keep-nested")
                .doesNotContain("--occurrences", "--fraction");
        assertThat(Run.of("build", "--help").results()).contains("prosite").doesNotContain("--keep-nested");

        Run.of("scan", "-e", "regex TTG", "--occurrences", 2, sequence()).assertRefused(2, "--occurrences");
    }

    @Test
    void aScanOffersTheOptionsOfAMethodThatBearOnItsDistributions() {
        Parameter<Boolean> coarse = Parameter.flag("coarse", "Bin the scores.");
        SignificanceMethod method = new SignificanceMethod() {
            @Override
            public String name() {
                return "binned";
            }

            @Override
            public String description() {
                return "A method with both sorts of option";
            }

            @Override
            public boolean takes(Model model, Background background) {
                return true;
            }

            @Override
            public int priority() {
                return 0;
            }

            @Override
            public List<Parameter<?>> options() {
                return List.of(coarse, Parameter.flag("twice", "Ask for two hits."));
            }

            @Override
            public List<Parameter<?>> distributionOptions() {
                return List.of(coarse);
            }
        };

        Installed<?> installed = new Installed<>(PluginKind.METHOD, method.name(), method, "");
        assertThat(Run.commands()
                        .find(List.of("scan"))
                        .orElseThrow()
                        .pluginOptions()
                        .of(installed))
                .containsExactly(coarse);
        assertThat(Run.commands()
                        .find(List.of("stats"))
                        .orElseThrow()
                        .pluginOptions()
                        .of(installed))
                .hasSize(2);
    }

    @Test
    void aHistogramOfEveryScoreTakesNoCutoff() {
        assertThat(Run.of("plot", "scores", "--help").results())
                .contains("--strand")
                .doesNotContain("--p-value", "--method");
        Run.of("plot", "scores", "-m", Run.LEXA, "--score=9", "--device=svg").assertRefused(2, "--score");
    }

    @Test
    void aCommandThatTakesAnEngineTakesItsOptions() {
        Run.of("stats", "-e", "regex T+GACA", "--engine", "jdk", "--step-limit", 1000, sequence())
                .assertRefused(1, "--step-limit");
    }

    @Test
    void everyCommandHasAnExampleThatRuns() throws IOException {
        writeTheFilesThatExamplesName();
        for (CommandSyntax syntax : Run.commands().all()) {
            String name = "motifex " + syntax.command().name();
            List<MatchResult> examples = EXAMPLE.matcher(
                            "  " + String.join("\n  ", syntax.command().plugin().examples()))
                    .results()
                    .toList();

            assertThat(examples).as(name).anyMatch(example -> example.group().contains(name));
            for (MatchResult example : examples) {
                Run run = Run.of(WORD.matcher(example.group(1))
                        .results()
                        .map(this::argument)
                        .toArray());
                assertThat(run.status()).as(example.group() + ": " + run.err()).isZero();
            }
        }
    }

    private Object argument(MatchResult word) {
        String text = Objects.requireNonNullElse(word.group(1), word.group());
        return FILE.matcher(text).matches() ? folder.resolve(text) : text;
    }

    private void writeTheFilesThatExamplesName() throws IOException {
        String records =
                ">a\n" + SOS_BOX + "GGA\n>b\n" + SOS_BOX + "TCC\n>c\n" + SOS_BOX + "ATG\n>d\n" + SOS_BOX + "CAT\n";
        List.of("genome.fa", "genome.fa.gz", "peaks.fa", "promoters.fa", "sites.fa")
                .forEach(name -> Run.file(folder, name, records));
        Run.file(folder, "sites.aln", "TATAAT\nTATGAT\nTACAAT\n");
        Run.file(
                folder,
                "calls.vcf.gz",
                "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\tNA12878\n" + "a\t1\t.\t"
                        + SOS_BOX + "\tG\t.\t.\t.\tGT\t0|1\n");
        Run.file(folder, "known.bed", "a\t0\t20\n");
        Run.file(folder, "vertebrates.jaspar", ">MA0139 CTCF\nA [1 0]\nC [8 9]\nG [0 1]\nT [1 0]\n");
        Files.copy(Path.of(Run.LEXA), folder.resolve("lexa.jaspar"));
        Files.createDirectory(folder.resolve("site-plugins"));
        PluginJar.compile(folder, Map.of("Guanine", PluginJar.motifClass("Guanine", PluginJar.residue("2"), "")))
                .providing(MotifClass.class, "Guanine")
                .write(folder.resolve("quadruplex.jar"));
    }
}
