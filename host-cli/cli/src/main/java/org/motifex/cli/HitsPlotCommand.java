package org.motifex.cli;

import java.util.List;
import org.motifex.api.Parameter;
import org.motifex.api.graphics.Picture;
import org.motifex.api.hit.Hit;
import org.motifex.api.search.Target;
import org.motifex.host.internal.plot.HitMap;
import org.motifex.host.internal.plot.Zoom;
import org.motifex.host.internal.scan.MotifIndex;
import org.motifex.host.internal.scan.Scan;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.SequenceFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code motifex plot hits}. */
@Command(
        name = "hits",
        header = "Hits along the sequences, with height by p-value.",
        description = "Each motif has a track. Where hits crowd, the best of them is drawn.",
        footer = "%nExample:%n  motifex plot hits -m lexa.jaspar -p 1e-5 genome.fa.gz -o hits.svg")
final class HitsPlotCommand extends MotifPlotSubcommand {

    @Option(
            names = "--range",
            order = 100,
            paramLabel = "RANGE",
            converter = Range.class,
            description = "Show only this: a record's NAME, FROM-TO or NAME:FROM-TO.")
    Zoom zoom = Zoom.ALL;

    @Option(
            names = "--tracks",
            order = 101,
            paramLabel = "N",
            converter = Tracks.class,
            description = "The most tracks to show, of the motifs with the lowest p-values; 10 by default.")
    int tracks = 10;

    static final class Range extends Values.Checked<Zoom> {
        Range() {
            super(Zoom::parse);
        }
    }

    static final class Tracks extends Values.Checked<Integer> {
        Tracks() {
            super(Parameter.integer("", 1, 40, "").parser());
        }
    }

    @Override
    Picture picture(Study study) {
        Invocation invocation = study.invocation();
        SequenceFiles sequences = study.sequences()
                .orElseThrow(() -> invocation.badUsage("there is nothing to search; add sequence files"));
        ScanPlan plan = study.setup().plan();
        plan.unreachableWarning().ifPresent(invocation.terminal()::warn);
        HitMap map = new HitMap(plan.targets().stream().map(Target::motif).toList(), plan.strands(), zoom);
        MotifIndex motifs = new MotifIndex(plan);
        Scan.run(
                plan,
                map.measuring(sequences),
                hits -> hits,
                (List<Hit> hits) -> hits.forEach(hit -> map.add(hit, motifs.of(hit))));
        Picture picture = map.picture(tracks);
        invocation.summarise("hits        " + Counts.of(map.hits()) + " in view");
        return picture;
    }
}
