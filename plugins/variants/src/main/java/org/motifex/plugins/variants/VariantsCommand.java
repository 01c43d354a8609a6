package org.motifex.plugins.variants;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Parameter;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.command.Option;
import org.motifex.api.command.Results;
import org.motifex.api.command.Sequences;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.sequence.Alphabet;
import org.motifex.toolkit.Counts;

/** {@code motifex variants}. */
public final class VariantsCommand implements Command {
    static final Option<Path> VCF = Option.input(
                    "vcf", "VCF", "The variants, plain or compressed; - is standard input.")
            .asOperand()
            .required();
    static final Option<Path> GENOME = Option.input(
                    "genome", "FILE", "The reference genome: FASTA, which starts sooner with an index, or 2bit.")
            .required();
    static final Option<Double> MIN_RATIO = Option.of(Parameter.number(
                    "min-ratio", 1, 1e300, "The least factor between the two alleles' p-values; 4 by default."))
            .byDefault("4");
    static final Option<String> SAMPLE = Option.of(
            "sample",
            "NAME",
            "Score only this sample's alleles, each with its neighbours on the same haplotype. The VCF must be sorted.",
            String::valueOf);
    static final Option<Region> REGION = Option.of(
                    "region",
                    "NAME[:FROM[-TO]]",
                    "Take only the variants whose POS is in this region. May be repeated.",
                    Region::parse)
            .repeatable();
    static final Option<Boolean> SKIP_MISMATCHES = Option.flag(
            "skip-mismatches", "Skip and count the variants whose REF or sequence is not in the genome, and go on.");

    private static final Option<String> FORMAT = SharedOptions.tableFormat("vcf")
            .describedAs("NAME", "tsv (default), csv, jsonl, or vcf for the input with the INFO field MOTIFEX added.");

    /** A line of VCF takes at least about this many bytes when it is compressed. */
    private static final int BYTES_PER_VARIANT = 20;

    private static final long VARIANTS_IN_A_PIPE = 1_000_000;

    @Override
    public String name() {
        return "variants";
    }

    @Override
    public String description() {
        return "Say which sites the variants of a VCF file make or break.";
    }

    @Override
    public String details() {
        return "Each allele gets the score and p-value of its best window across the change. A row appears if either"
                + " passes -p and they differ by --min-ratio. --plot draws the strongest effect, so choose one with"
                + " --region and --id.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "motifex variants -m vertebrates.jaspar --genome genome.fa --report effects.html calls.vcf.gz",
                "motifex variants -m vertebrates.jaspar --genome genome.fa --sample NA12878 --format vcf calls.vcf.gz");
    }

    @Override
    public List<Option<?>> arguments() {
        return SharedOptions.join(
                List.of(VCF, GENOME),
                SharedOptions.SEARCH,
                List.of(SharedOptions.AMBIGUOUS, MIN_RATIO, SAMPLE, REGION, SKIP_MISMATCHES, FORMAT),
                List.of(SharedOptions.PLOT, SharedOptions.DEVICE, SharedOptions.REPORT));
    }

    @Override
    public void run(CommandContext context) {
        Path file = context.value(GENOME);
        Sequences sequences = context.sequences(List.of(file)).rereadable();
        if (!context.get(SharedOptions.ALPHABET)
                .orElseGet(sequences::likelyAlphabet)
                .isNucleotide()) {
            throw new InputException(
                    Location.of(file.toString()), "this is protein", "give the genome of the variants");
        }
        context.useSequences(sequences);
        MotifSearch search = context.search();
        Alphabet alphabet = search.context().alphabet();
        EffectFinder finder = new EffectFinder(search, context.value(MIN_RATIO), variants(context), context::warn);
        EffectTable table = new EffectTable(alphabet, context.get(SAMPLE).isPresent(), !finder.isExact());
        Results results = context.results();
        boolean drawn =
                results.report().isPresent() || context.get(SharedOptions.PLOT).isPresent();
        Tally tally = new Tally(drawn);
        results.progress(() -> Double.NaN, () -> Counts.of(tally.records(), "variant"));
        try (Genome genome = Genome.open(file, sequences, alphabet, context)) {
            VariantSource source = new VariantSource(context, new Change.Cutter(genome, finder.flank()));
            EffectWriter writer = context.value(FORMAT).equals("vcf")
                    ? new AnnotatedVcf(table, results.stream())
                    : table.writer(results);
            context.<Batch, Runnable>streamInOrder(
                    source::read,
                    (batch, steps) -> {
                        List<Effect> effects = finder.find(batch.changes());
                        steps.accept(writer.prepare(batch, effects));
                        steps.accept(tally.prepare(batch, effects));
                    },
                    Runnable::run);
        }
        tally.facts().forEach((label, value) -> results.summarise(String.format(Locale.ROOT, "%-12s%s", label, value)));
        if (drawn) {
            new Overview(tally, table, search).show(context);
        }
    }

    private static long variants(CommandContext context) {
        File file = context.value(VCF).toFile();
        return file.isFile() ? file.length() / BYTES_PER_VARIANT : VARIANTS_IN_A_PIPE;
    }
}
