package org.motifex.testing.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.motifex.api.Parameter;
import org.motifex.api.command.Column;
import org.motifex.api.command.Command;
import org.motifex.api.command.Option;
import org.motifex.api.command.Results;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;

class BrokenCommandsTest {
    private static final Option<Integer> BINS = Option.of(Parameter.integer("bins", 1, 9, "Bins."));
    private static final List<Column> COLUMNS = List.of(Column.text("name"), Column.integer("count"));

    private record Sketch(String title, Consumer<Canvas> strokes) implements Picture {
        @Override
        public void draw(Canvas canvas) {
            strokes.accept(canvas);
        }
    }

    private static Fake taking(Option<?>... options) {
        return Fake.of(Command.class).with("arguments", args -> List.of(options));
    }

    private static Outcome outcome(String check, List<String> samples, BiConsumer<Map<String, String>, Results> work) {
        return Checks.of(
                        taking(SharedOptions.THREADS).plugin(),
                        samples,
                        List.of(),
                        List.of(),
                        (command, arguments, results) -> work.accept(arguments, results))
                .stream()
                .filter(one -> one.name().equals(check))
                .findFirst()
                .orElseThrow()
                .run();
    }

    private static String fault(Consumer<Results> work) {
        return outcome("runs", List.of(), (arguments, results) -> work.accept(results))
                .detail();
    }

    @Test
    void aSoundCommandOfTwoWordsPasses() {
        taking(SharedOptions.join(SharedOptions.SEARCH, SharedOptions.READING).toArray(Option<?>[]::new))
                .with("name", args -> "plot gaps")
                .with("examples", args -> List.of("motifex plot gaps"))
                .passes();
        assertThat(outcome(
                                "repeatable",
                                List.of(),
                                (arguments, results) -> results.table(COLUMNS).row("a", 1))
                        .verdict())
                .isEqualTo(Outcome.Verdict.PASSED);
    }

    @Test
    void faultsOfDeclarationAreNamed() {
        taking().with("name", args -> "plot my gaps").fails("name", "my gaps");
        taking(BINS, BINS).fails("arguments", "--bins is declared twice");
        taking(BINS.alsoCalled("-m"), SharedOptions.MOTIF_FILES).fails("arguments", "-m is declared twice");
        taking(BINS.alsoCalled("-o")).fails("arguments", "every command -o");
        taking(Option.flag("record", "Mine.")).fails("arguments", "every command --record");
        taking(BINS.alsoCalled("b")).fails("arguments", "not spelled");
        taking(BINS.asOperand(), SharedOptions.SEQUENCES).fails("arguments", "more than one operand");
        taking().with("arguments", args -> List.of(Option.of(Parameter.integer("bins", 1, 9, "Bins."))))
                .fails("arguments", "constant");
        taking(BINS.byDefault("10")).fails("values", "refuses '10'");
        taking(Option.of("letter", "X", "A letter.", text -> text.charAt(3))).fails("values", "must refuse");
        taking().with("examples", args -> List.of("motifex faker x.fa")).fails("examples", "does not call");
    }

    @Test
    void faultsOfResultsAreNamed() {
        assertThat(fault(results -> {})).contains("no table, text or picture");
        assertThat(fault(results -> results.table(COLUMNS).row("a"))).contains("number of cells");
        assertThat(fault(results -> results.table(COLUMNS).row("a", 0.5))).contains("column count");
        assertThat(fault(results -> results.picture(new Sketch("blank", canvas -> {}))))
                .contains("draws nothing");
        assertThat(fault(results -> results.picture(new Sketch(
                        "lost",
                        canvas -> canvas.text("x", new Point(Double.NaN, 1), Canvas.Alignment.LEFT, Ink.BLACK)))))
                .contains("NaN");
    }

    @Test
    void resultsThatDependOnTheThreadsFail() {
        assertThat(outcome("repeatable", List.of(), (arguments, results) -> results.write(arguments.get("threads")))
                        .detail())
                .contains("four threads");
    }

    @Test
    void aRefusalIsSkippedUnlessTheAuthorGaveSamples() {
        BiConsumer<Map<String, String>, Results> refuses = (arguments, results) -> {
            throw new UsageException("no genome");
        };
        assertThat(outcome("runs", List.of(), refuses).verdict()).isEqualTo(Outcome.Verdict.SKIPPED);
        assertThat(outcome("runs", List.of("bins=3"), refuses).verdict()).isEqualTo(Outcome.Verdict.FAILED);
    }
}
