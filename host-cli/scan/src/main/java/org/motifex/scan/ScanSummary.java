package org.motifex.scan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.motifex.api.Probability;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.sequence.SequenceCounts;
import org.motifex.scan.shard.Shard;
import org.motifex.scan.table.HitSource;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.Marked;

/** The few lines that tell the user what a scan did. */
final class ScanSummary {

    private ScanSummary() {}

    static List<String> lines(HitSource plan, Totals totals, long hits) {
        SequenceCounts counts = totals.counts();
        Marked<Probability> expected = totals.expectedHits();
        List<String> lines = new ArrayList<>();
        lines.add("motifs      " + Counts.of(plan.motifs().size()) + strands(plan.strands()));
        lines.add("residues    " + Counts.of(counts.residues()) + " of " + plan.alphabet() + " in "
                + Counts.of(counts.records(), "record"));
        lines.add("background  " + plan.describeBackground());
        lines.add("hits        " + Counts.of(hits) + " found, " + rounded(expected.value())
                + expected.exactness().label(" expected by chance"));

        StringJoiner skipped = new StringJoiner("; ", "skipped     ", "").setEmptyValue("");
        if (counts.ambiguous() > 0) {
            skipped.add(Counts.of(counts.ambiguous(), "ambiguous residue") + ", which no matrix window spans");
        }
        if (counts.gaps() > 0) {
            skipped.add(Counts.of(counts.gaps(), "alignment gap") + ", which positions do not count");
        }
        if (counts.emptyRecords() > 0) {
            skipped.add(Counts.of(counts.emptyRecords(), "empty record"));
        }
        if (skipped.length() > 0) {
            lines.add(skipped.toString());
        }
        return lines;
    }

    static String ofShard(Shard shard, SequenceCounts counts, long hits) {
        return "shard       " + shard + " of " + Counts.of(counts.residues(), "residue") + ", with "
                + Counts.of(hits, "hit");
    }

    private static String strands(List<Strand> strands) {
        if (strands.size() == 2) {
            return ", on both strands";
        }
        return strands.get(0) == Strand.NONE ? "" : ", on the " + strands.get(0).symbol() + " strand";
    }

    private static String rounded(Probability expected) {
        double value = expected.doubleValue();
        if (value >= 100 || expected.isZero()) {
            return Counts.of(Math.round(value));
        }
        return value >= 0.001 ? new BigDecimal(value, new MathContext(3)).toPlainString() : expected.format(2);
    }
}
