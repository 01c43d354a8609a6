package org.motifex.scan.shard;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.motifex.api.Probability;
import org.motifex.api.Settings;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;
import org.motifex.files.Binary;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.SequenceCounts;
import org.motifex.scan.table.TableRecipe;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.Marked;

/**
 * All that a merge must know of the scan besides its hits. The first shard carries it.
 *
 * @param tests the number of tests made for each motif
 * @param products for each pattern the distribution of its score; empty for other motifs, and in format 1
 * @param expectedByMotif in format 1, only the sum
 * @param settings none in format 1
 */
record Outline(
        TableRecipe recipe,
        Alphabet alphabet,
        String background,
        List<Strand> strands,
        List<ExtraColumn> columns,
        List<Motif> motifs,
        List<Long> tests,
        List<ScoreDistribution> products,
        List<Marked<Probability>> expectedByMotif,
        SequenceCounts counts,
        Settings settings)
        implements Totals {
    private static final ScoreDistribution NO_SCORES = new ScoreDistribution(new int[0], new double[0], Accuracy.EXACT);

    @Override
    public long tests(int motif) {
        return tests.get(motif);
    }

    /** The outline of a finished scan whose hits have these extra columns. */
    static byte[] bytes(
            ScanPlan plan, TableRecipe recipe, Settings settings, List<ExtraColumn> columns, Totals totals) {
        Set<Long> lengths =
                recipe.regions().map(regions -> Set.of(regions.width())).orElse(Set.of());
        return Binary.bytes(plan, (unused, output) -> {
            recipe.write(output);
            Binary.writeText(plan.alphabet().name(), output);
            Binary.writeText(plan.background().toString(), output);
            Binary.writeList(plan.strands(), (strand, to) -> Binary.writeText(strand.name(), to), output);
            Binary.writeList(columns, Outline::writeColumn, output);
            Binary.writeList(plan.motifs(), (motif, to) -> writeMotif(motif, lengths, to), output);
            Binary.writeList(
                    IntStream.range(0, plan.targets().size()).boxed().toList(),
                    (motif, to) -> to.writeLong(totals.tests(motif)),
                    output);
            Binary.writeList(plan.targets(), Outline::writeProducts, output);
            Binary.writeList(totals.expectedByMotif(), Outline::writeExpected, output);
            SequenceCounts counts = totals.counts();
            for (long count : List.of(
                    counts.records(),
                    counts.emptyRecords(),
                    counts.residues(),
                    counts.gaps(),
                    counts.ambiguous(),
                    counts.circles())) {
                output.writeLong(count);
            }
            Binary.writeList(List.copyOf(new TreeMap<>(settings.values()).entrySet()), Outline::writeSetting, output);
        });
    }

    static Outline read(DataInput input, int version) throws IOException {
        TableRecipe recipe = TableRecipe.read(input);
        Alphabet alphabet = Alphabet.valueOf(Binary.readText(input));
        String background = Binary.readText(input);
        List<Strand> strands = Binary.readList(from -> Strand.valueOf(Binary.readText(from)), input);
        List<ExtraColumn> columns =
                Binary.readList(from -> new ExtraColumn(Binary.readText(from), from.readBoolean()), input);
        List<Motif> motifs = Binary.readList(Outline::readMotif, input);
        List<Long> tests = Binary.readList(DataInput::readLong, input);
        boolean old = version == 1;
        return new Outline(
                recipe,
                alphabet,
                background,
                strands,
                columns,
                motifs,
                tests,
                old ? Collections.nCopies(motifs.size(), NO_SCORES) : Binary.readList(Outline::readProducts, input),
                old
                        ? List.of(new Marked<>(Binary.readProbability(input), Exactness.ESTIMATE))
                        : Binary.readList(Outline::readExpected, input),
                readCounts(input, old),
                old ? Settings.NONE : readSettings(input));
    }

    private static void writeSetting(Map.Entry<String, String> setting, DataOutput output) throws IOException {
        Binary.writeText(setting.getKey(), output);
        Binary.writeText(setting.getValue(), output);
    }

    private static Settings readSettings(DataInput input) throws IOException {
        return new Settings(
                Binary.readList(from -> Map.entry(Binary.readText(from), Binary.readText(from)), input).stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Format 1 has the runs of definite letters in place of the last two counts. */
    private static SequenceCounts readCounts(DataInput input, boolean old) throws IOException {
        long records = input.readLong();
        long empty = input.readLong();
        long residues = input.readLong();
        long gaps = input.readLong();
        if (!old) {
            return new SequenceCounts(records, empty, residues, gaps, input.readLong(), input.readLong());
        }
        long definite = Binary.readTable(input).entrySet().stream()
                .mapToLong(run -> run.getKey() * run.getValue())
                .sum();
        return new SequenceCounts(records, empty, residues, gaps, residues - definite, 0);
    }

    private static void writeProducts(Target target, DataOutput output) throws IOException {
        ScoreDistribution scores = target.motif().model().isScoredByPValue() ? target.distribution() : NO_SCORES;
        List<Integer> indexes = IntStream.range(0, scores.size()).boxed().toList();
        Binary.writeList(indexes, (index, to) -> to.writeInt(scores.score(index)), output);
        Binary.writeList(indexes, (index, to) -> Binary.writeProbability(scores.mass(index), to), output);
    }

    private static ScoreDistribution readProducts(DataInput input) throws IOException {
        int[] scores = Binary.readList(DataInput::readInt, input).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        return new ScoreDistribution(
                scores, Binary.readList(Binary::readProbability, input)::get, Accuracy.UPPER_BOUND);
    }

    private static void writeExpected(Marked<Probability> expected, DataOutput output) throws IOException {
        Binary.writeProbability(expected.value(), output);
        Binary.writeText(expected.exactness().name(), output);
    }

    private static Marked<Probability> readExpected(DataInput input) throws IOException {
        return new Marked<>(Binary.readProbability(input), Exactness.valueOf(Binary.readText(input)));
    }

    private static void writeColumn(ExtraColumn column, DataOutput output) throws IOException {
        Binary.writeText(column.name(), output);
        output.writeBoolean(column.numeric());
    }

    private static void writeMotif(Motif motif, Set<Long> lengths, DataOutput output) throws IOException {
        Binary.writeText(motif.id(), output);
        Binary.writeText(motif.name(), output);
        StoredModel.of(motif.model(), lengths).write(output);
    }

    private static Motif readMotif(DataInput input) throws IOException {
        return new Motif(Binary.readText(input), Binary.readText(input), StoredModel.read(input), Cutoff.NONE);
    }
}
