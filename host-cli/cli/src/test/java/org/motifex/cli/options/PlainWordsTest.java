package org.motifex.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.motifex.api.command.Option;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.scan.MergeCommand;
import org.motifex.scan.ScanCommand;

/** The quick reading of a command line is picocli's, or none. */
class PlainWordsTest {
    private static final List<CommandSyntax> COMMANDS = new Commands(
                    List.of(new ScanCommand(), new MergeCommand()), PluginCatalog.load(List.of(), warning -> {}))
            .all();

    private static final List<String> VALUES =
            List.of("a.fa", "b", "0.1", "-", "x y", "a=b", "@f", "\"q\"", "${user.home}", "true", "false", " ", "%s");
    private static final List<String> ODD = List.of("", "--", "-1", "a,b", ",", "-qh", "-ofile", "--output=f", "--no");

    record Line(CommandSyntax syntax, List<String> words) {}

    @Provide
    Arbitrary<Line> lines() {
        return Arbitraries.of(COMMANDS).flatMap(syntax -> {
            Arbitrary<String> word =
                    Arbitraries.frequencyOf(Tuple.of(12, Arbitraries.of(VALUES)), Tuple.of(1, Arbitraries.of(ODD)));
            return Arbitraries.of(syntax.options())
                    .flatMap(option -> word.flatMap(value -> Arbitraries.of(spellings(option, value))))
                    .list()
                    .ofMaxSize(7)
                    .map(parts -> new Line(
                            syntax, parts.stream().flatMap(List::stream).toList()));
        });
    }

    private static List<List<String>> spellings(Option<?> option, String value) {
        List<List<String>> spellings = new ArrayList<>(List.of(List.of(value)));
        if (!option.isOperand()) {
            spellings.add(List.of(option.toString(), value));
            spellings.add(List.of(option.toString()));
            option.aliases().forEach(alias -> spellings.add(List.of(alias, value)));
        }
        return spellings;
    }

    @Property(seed = "20", tries = 5000, maxDiscardRatio = 10)
    void whatItReadsIsWhatPicocliReads(@ForAll("lines") Line line) {
        var plain = new PlainWords(line.syntax().options()).parse(line.words());
        Assume.that(plain.isPresent());

        assertThat(plain).contains(line.syntax().parseInFull(line.words()));
    }

    @Example
    void itReadsAUsualScan() {
        CommandSyntax scan = COMMANDS.get(0);
        List<String> words = List.of("a.fa", "-e", "exact ACGT", "-q", "-e", "exact TT", "--output", "-", "b.fa");

        assertThat(new PlainWords(scan.options()).parse(words)).contains(scan.parseInFull(words));
    }
}
