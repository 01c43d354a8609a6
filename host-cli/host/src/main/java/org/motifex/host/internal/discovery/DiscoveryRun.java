package org.motifex.host.internal.discovery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** One search by one discovery method, in sequences and controls that are in the alphabet of the context. */
public record DiscoveryRun(
        List<SequenceRecord> records,
        List<Chunk> sequences,
        List<Chunk> controls,
        List<Strand> strands,
        RunContext run,
        Function<Path, TextFile> reader,
        Consumer<String> warnings,
        DoubleConsumer fractionDone)
        implements DiscoveryContext {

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

    @Override
    public List<String> names() {
        return records.stream().map(SequenceRecord::name).toList();
    }

    @Override
    public TextFile readText(Path file) {
        return reader.apply(file);
    }

    @Override
    public void progress(double fraction) {
        fractionDone.accept(fraction);
    }

    @Override
    public void warn(String line) {
        warnings.accept(line);
    }

    @Override
    public void requireMemory(double bytes, String remedy) {
        double held = Stream.concat(sequences.stream(), controls.stream())
                .mapToDouble(Chunk::end)
                .sum();
        double available = 0.6 * (double) Runtime.getRuntime().maxMemory() - held; // the collector needs the rest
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
