package org.motifex.scan.shard;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Probability;
import org.motifex.api.Settings;
import org.motifex.api.command.RecordSink;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.run.OrderedPipeline;
import org.motifex.host.internal.sequence.SequenceSource;
import org.motifex.scan.table.HitCodec;
import org.motifex.scan.table.HitSource;
import org.motifex.scan.table.RecordChances;
import org.motifex.scan.table.SearchedHits;
import org.motifex.scan.table.TableRecipe;

/** All the shards of one scan, which give the hits that a single run would have found. */
public final class MergedShards implements HitSource, AutoCloseable {
    private static final int MOST_LISTED = 10;

    private final List<ShardBytes> stored;
    private final List<ShardFile> files;
    private final Outline outline;
    private final int threads;

    /**
     * Checks the files, which may come in any order, so that a refusal comes before any output.
     *
     * @param paths at least one
     * @throws InputException if a shard is missing, repeated, damaged or of another scan
     */
    public MergedShards(List<Path> paths, int threads) {
        this.stored = paths.stream().map(ShardBytes::new).toList();
        try {
            this.files = complete(stored.stream().map(ShardFile::open).toList());
            this.outline = files.get(0).outline();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        this.threads = threads;
    }

    private static List<ShardFile> complete(List<ShardFile> given) {
        ShardFile model = given.get(0);
        Map<Integer, ShardFile> byNumber = new TreeMap<>();
        for (ShardFile file : given) {
            Location where = Location.of(file.path().toString());
            Optional<String> difference = model.version() == file.version()
                    ? model.label().difference(file.label())
                    : Optional.of("in another format");
            if (difference.isPresent()) {
                throw new InputException(
                        where,
                        "this shard was made " + difference.get() + " than " + model.path(),
                        "merge only the shards of one scan");
            }
            ShardFile earlier = byNumber.put(file.label().shard().number(), file);
            if (earlier != null) {
                throw new InputException(
                        where,
                        "shard " + file.label().shard() + " is already given as " + earlier.path(),
                        "name each shard once");
            }
        }
        int count = model.label().shard().count();
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(number -> !byNumber.containsKey(number))
                .mapToObj(number -> new Shard(number, count).toString())
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(describeMissing(missing), "scan and name all " + count);
        }
        return List.copyOf(byNumber.values());
    }

    private static String describeMissing(List<String> missing) {
        if (missing.size() == 1) {
            return "shard " + missing.get(0) + " is missing";
        }
        int listed = Math.min(missing.size(), MOST_LISTED);
        return "shards " + String.join(", ", missing.subList(0, listed))
                + (listed < missing.size() ? " and " + (missing.size() - listed) + " more" : "") + " are missing";
    }

    /** What the scan was asked to make of its hits. */
    public TableRecipe recipe() {
        return outline.recipe();
    }

    /** The options that the scan gave to plugins, the hit writer among them. */
    public Settings settings() {
        return outline.settings();
    }

    /** The number of hits in all shards. */
    public long hits() {
        return files.stream().mapToLong(file -> file.label().hits()).sum();
    }

    /** As much of the scanned records as the recipe needs, to be given to {@link #scan}. */
    public SequenceSource sequences() {
        return (alphabet, sink) -> {
            files.get(0).replayRecords(alphabet, sink);
            return outline.counts();
        };
    }

    @Override
    public <R> Totals scan(SequenceSource sequences, Function<List<Hit>, R> convert, Consumer<R> consumer) {
        sequences.read(alphabet(), RecordSink.DISCARD);
        try (Interleaving hits = new Interleaving(new HitCodec(this))) {
            files.forEach(hits::add);
            OrderedPipeline.<R>run(
                    threads,
                    jobs -> hits.forEachBatch(batch -> jobs.accept(results -> results.accept(convert.apply(batch)))),
                    consumer);
        }
        return outline;
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public List<Motif> motifs() {
        return outline.motifs();
    }

    @Override
    public List<Strand> strands() {
        return outline.strands();
    }

    @Override
    public Alphabet alphabet() {
        return outline.alphabet();
    }

    @Override
    public String describeBackground() {
        return outline.background();
    }

    @Override
    public List<ExtraColumn> extraColumns() {
        return outline.columns();
    }

    @Override
    public Probability chance(Hit hit, int motif) {
        ScoreDistribution scores = outline.products().get(motif);
        return scores.size() == 0 ? hit.pValue() : SearchedHits.asGood(scores, hit);
    }

    @Override
    public RecordChances recordChances() {
        return new StoredLengths(strands().size());
    }

    /** One line if the shards are too old to hold what a right q-value or significance needs. */
    public Optional<String> formatWarning() {
        boolean doubtful = outline.counts().ambiguous() > 0
                || motifs().stream().anyMatch(motif -> motif.model().hasParts());
        return files.get(0).version() == 1 && doubtful && (recipe().qValues().isPresent() || recipe().significance())
                ? Optional.of("these shards have format 1, whose q-values and significances can be too low for "
                        + "patterns and near ambiguous letters; scan again to correct them")
                : Optional.empty();
    }

    @Override
    public void close() {
        stored.forEach(ShardBytes::close);
    }
}
