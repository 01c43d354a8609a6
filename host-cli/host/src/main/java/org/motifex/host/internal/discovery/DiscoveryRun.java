package org.motifex.host.internal.discovery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryContext;
import org.motifex.api.discovery.DiscoveryMethod;
import org.motifex.api.discovery.Finding;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.TextFile;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.run.RunContext;

/** One search by one discovery method. */
public final class DiscoveryRun implements DiscoveryContext {
    private final List<SequenceRecord> records;
    private final List<Chunk> residues;
    private final List<Strand> strands;
    private final RunContext run;
    private final Function<Path, TextFile> reader;
    private final Consumer<String> warnings;
    private volatile double progress;

    /** A search in sequences that are in the alphabet of the context. */
    public DiscoveryRun(
            List<SequenceRecord> records,
            List<Chunk> residues,
            List<Strand> strands,
            RunContext run,
            Function<Path, TextFile> reader,
            Consumer<String> warnings) {
        this.records = records;
        this.residues = residues;
        this.strands = strands;
        this.reader = reader;
        this.run = run;
        this.warnings = warnings;
    }

    /** Runs the method. Each finding's matrix is called by its rank and its consensus. */
    public Discovery with(Installed<DiscoveryMethod> method) {
        if (records.isEmpty()) {
            throw new InputException("there is no sequence to search", "check the input files");
        }
        Discovery found = method.call(plugin -> plugin.discover(this));
        List<Finding> named = new ArrayList<>();
        for (Finding finding : found.findings()) {
            Matrix own = finding.matrix();
            double[][] columns =
                    IntStream.range(0, own.width()).mapToObj(own::column).toArray(double[][]::new);
            Matrix matrix = new Matrix(
                    "motif" + (named.size() + 1),
                    finding.consensus(),
                    own.alphabet(),
                    own.kind(),
                    columns,
                    own.origin());
            named.add(new Finding(
                    finding.consensus(), finding.score(), finding.pValue(), matrix, finding.sites(), finding.extras()));
        }
        return new Discovery(found.columns(), found.siteColumns(), named, found.track());
    }

    /** How much of the work is done. Any thread may ask. */
    public double fractionDone() {
        return progress;
    }

    @Override
    public List<Chunk> sequences() {
        return residues;
    }

    @Override
    public List<String> names() {
        return records.stream().map(SequenceRecord::name).toList();
    }

    @Override
    public List<Strand> strands() {
        return strands;
    }

    @Override
    public RunContext run() {
        return run;
    }

    @Override
    public TextFile readText(Path file) {
        return reader.apply(file);
    }

    @Override
    public void progress(double fraction) {
        progress = fraction;
    }

    @Override
    public void warn(String line) {
        warnings.accept(line);
    }

    @Override
    public void requireMemory(double bytes, String remedy) {
        Runtime runtime = Runtime.getRuntime();
        double held = sequences().stream().mapToDouble(Chunk::end).sum();
        double available = 0.6 * (double) runtime.maxMemory() - held; // the collector needs the rest
        if (bytes > available) {
            throw new InputException(
                    "this search needs about " + megabytes(bytes) + " MB, and " + megabytes(available) + " MB are free",
                    remedy + ", or allow more with MOTIFEX_JAVA_OPTS=-Xmx");
        }
    }

    private static long megabytes(double bytes) {
        return (long) Math.ceil(Math.max(0, bytes) / (1 << 20));
    }
}
