package org.motifex.cli.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.biojava.nbio.core.exceptions.CompoundNotFoundException;
import org.biojava.nbio.core.sequence.DNASequence;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.command.Command;
import org.motifex.api.command.UsageException;
import org.motifex.cli.PluginJar;
import org.motifex.cli.Run;
import org.motifex.host.CommandBuilder;
import org.motifex.host.CommandResult;
import org.motifex.host.Motifex;
import org.motifex.host.Row;

/** Installed commands, called from Java. */
class JavaCommandsTest {
    private static final String TALLY = """
            package stranger;
            import java.nio.file.Path;
            import java.util.List;
            import org.motifex.api.command.*;
            public class Tally implements Command {
                static final Option<Path> LOG = Option.output("log", "FILE", "A log.");
                static final Option<Boolean> FAIL = Option.flag("fail", "Fails at the end.");
                public String name() { return "tally"; }
                public String description() { return "Counts hits."; }
                public List<Option<?>> arguments() {
                    return SharedOptions.join(SharedOptions.SEARCH, List.of(SharedOptions.SEQUENCES.required(), LOG,
                            FAIL, SharedOptions.TABLE_FORMAT, SharedOptions.PLOT, SharedOptions.DEVICE,
                            SharedOptions.REPORT));
                }
                public void run(CommandContext context) {
                    int[] hits = {0};
                    ScanTotals totals =
                            context.search().scan(context.sequences().get(), sink -> sink, (hit, motif) -> hits[0]++);
                    context.results().table(List.of(Column.text("motif"), Column.integer("hits"),
                                    Column.decimal("share", 2), Column.probability("expected", 3),
                                    Column.decimal("gap", 1), Column.decimal("tiny", 1)))
                            .row(context.search().motifs().get(0).id(), hits[0], hits[0] / 3.0, totals.expected(0),
                                    "none", "2.5e-400");
                    context.results().file(LOG).ifPresent(file -> new java.io.PrintStream(file).print("done"));
                    context.results().summarise("hits " + hits[0]);
                    context.warn("only a tally");
                    if (context.isOn(FAIL)) { throw new UsageException("it failed"); }
                }
            }
            """;

    @TempDir
    private static Path folder;

    private static Motifex motifex;
    private static Path fasta;

    @BeforeAll
    static void install() throws IOException {
        PluginJar.compile(folder, Map.of("Tally", TALLY))
                .providing(Command.class, "Tally")
                .write(folder.resolve("plugins/tally.jar"));
        motifex = Motifex.load(folder.resolve("plugins"));
        fasta = Run.file(folder, "a.fa", ">a\nGGAATTCCGAATTC\n");
    }

    private static CommandBuilder tally() {
        return motifex.command("tally").motif("exact GAATTC name=EcoRI").option("strand", "+");
    }

    @Test
    void aTableComesAsTypedRowsThatReadAsOnTheCommandLine() throws CompoundNotFoundException {
        CommandResult result =
                tally().sequences(List.of(new DNASequence("GGAATTCCGAATTC"))).run();
        Row row = result.rows().get(0);

        assertThat(row.text("motif")).isEqualTo("EcoRI");
        assertThat(row.longValue("hits")).isEqualTo(2);
        assertThat(row.doubleValue("share")).isEqualTo(2 / 3.0);
        assertThat(row.probability("expected").doubleValue()).isCloseTo(9 / 4096.0, within(1e-12));
        assertThat(row.probability("tiny").format(5)).isEqualTo("2.5000e-400");
        assertThat(row.isMissing("gap")).isTrue();
        assertThatThrownBy(() -> row.doubleValue("gap")).isInstanceOf(NoSuchElementException.class);
        assertThatThrownBy(() -> row.text("hit")).hasMessageContaining("motif, hits");
        assertThat(result.summary()).containsExactly("hits 2");
        assertThat(result.warnings()).containsExactly("only a tally");
        Path plugins = folder.resolve("plugins");
        assertThat(Run.of("tally", "--plugin-dir", plugins, "-e", "exact GAATTC name=EcoRI", "--strand=+", fasta)
                        .results())
                .endsWith("\n" + row + "\n");
    }

    @Test
    void aStreamIsWhatTheCommandLineWrites() {
        CommandResult result = motifex.command("scan")
                .motif("exact GAATTC")
                .flag("q-value")
                .option("format", "gff3")
                .files(fasta)
                .run();

        assertThat(result.text())
                .contains("GAATTC")
                .isEqualTo(Run.of("scan", "-e", "exact GAATTC", "--q-value", "--format", "gff3", fasta)
                        .results());
    }

    @Test
    void aFurtherFileAppearsOnlyIfTheRunSucceedsAndOverwritesNoInput() {
        Path log = folder.resolve("log");

        assertThatThrownBy(tally().files(fasta).option("log", log).flag("fail")::run)
                .hasMessage("it failed");
        assertThat(log).doesNotExist();
        assertThatThrownBy(tally().files(fasta).option("log", fasta)::run).hasMessageContaining("overwrite an input");
        tally().files(fasta).option("log", log).run();
        assertThat(log).hasContent("done");
    }

    @ParameterizedTest
    @ValueSource(strings = {"format", "device", "report", "output", "width", "circular", "strnd"})
    void anOptionThatDoesNotApplyIsRefused(String name) {
        assertThatThrownBy(() -> tally().option(name, "csv"))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(name);
    }

    @Test
    void argumentsThatCannotBeUsedAreRefused() {
        assertThatThrownBy(() -> tally().flag("score")).hasMessageContaining("needs a value");
        assertThatThrownBy(tally()::run).hasMessageContaining("SEQUENCES");
        assertThatThrownBy(tally().files(fasta).sequences(List.of())::run).hasMessageContaining("choose one");
        assertThatThrownBy(() -> motifex.command("merge").motif("exact A")).hasMessageContaining("no motifs");
        assertThatThrownBy(() -> motifex.command("taly")).hasMessageContaining("tally");
    }
}
