package org.motifex.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.model.Ambiguity;
import org.motifex.api.motif.Motif;
import org.motifex.host.internal.sequence.Census;
import org.motifex.host.internal.sequence.Circles;
import org.motifex.host.internal.sequence.Lift;
import org.motifex.host.internal.sequence.Reading;
import org.motifex.host.internal.sequence.Regions;
import org.motifex.host.internal.sequence.SequenceFiles;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Which parts of the sequences are searched, and how their records and letters are taken. */
final class ReadingOptions {
    @Option(
            names = "--regions",
            order = 60,
            paramLabel = "BED",
            description = "Search only within these intervals. Hits keep the positions of their records.")
    @Nullable
    Path regions;

    @Option(
            names = "--lift",
            order = 61,
            paramLabel = "0|1",
            converter = Base.class,
            description = "Give genome positions for records named like chr1:100-300(-), whose start counts from 0"
                    + " (bedtools) or 1 (samtools).")
    @Nullable
    Lift lift;

    @Option(names = "--circular", order = 62, description = "Find sites across the origin of every record.")
    boolean circular;

    @Option(names = "--linear", order = 63, description = "Take every record as linear, whatever its file says.")
    boolean linear;

    @Option(names = "--mask-lower-case", order = 64, description = "Read lower-case letters as N, or X in protein.")
    boolean maskLowerCase;

    @Option(
            names = "--ambiguous",
            order = 65,
            paramLabel = "POLICY",
            description = "For ambiguous letters in the sequences: skip (default), mean weight, or any overlap.")
    Ambiguity ambiguity = Ambiguity.SKIP;

    static final class Base implements CommandLine.ITypeConverter<Lift> {
        @Override
        public Lift convert(String text) {
            if (!text.matches("[01]")) {
                throw new CommandLine.TypeConversionException("'" + text + "' is not 0 or 1");
            }
            return new Lift(Integer.parseInt(text));
        }
    }

    SequenceFiles open(List<Path> files, int threads, Invocation invocation) {
        if (circular && linear) {
            throw invocation.badUsage("--circular and --linear are both given; choose one");
        }
        if (Stream.of(regions != null, lift != null, circular)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw invocation.badUsage("choose one of --regions, --lift and --circular");
        }
        if (maskLowerCase && ambiguity != Ambiguity.SKIP) {
            throw invocation.badUsage("masked letters would match; leave out --ambiguous or --mask-lower-case");
        }
        Reading.Topology otherwise = linear ? Reading.Topology.LINEAR : Reading.Topology.AS_STATED;
        Reading reading = new Reading(
                Optional.ofNullable(regions).map(Regions::new),
                Optional.ofNullable(lift),
                circular ? Reading.Topology.CIRCULAR : otherwise,
                maskLowerCase,
                ambiguity);
        if (files.isEmpty() && (reading.isExcerpted() || circular)) {
            throw invocation.badUsage("--regions, --lift and --circular need sequence files; add some");
        }
        return new SequenceFiles(files, invocation.plugins(), reading, threads, invocation::warnOnce);
    }

    List<Path> inputs() {
        return regions == null ? List.of() : List.of(regions);
    }

    /** Says where these options did less, or more, than the user may think. */
    void warn(List<Motif> motifs, Census census, Invocation invocation) {
        if (maskLowerCase && census.residues() > 0 && census.ambiguous() == census.residues()) {
            invocation.terminal().warn("every residue is masked; leave out --mask-lower-case for lower-case files");
        }
        if (census.circles() > 0) {
            Circles.warning(motifs).ifPresent(invocation.terminal()::warn);
        }
    }
}
