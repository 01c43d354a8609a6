package org.example.sites;

import java.nio.file.Path;
import java.util.List;
import org.biojava.nbio.core.exceptions.CompoundNotFoundException;
import org.biojava.nbio.core.sequence.DNASequence;
import org.biojava.nbio.core.sequence.ProteinSequence;
import org.biojava.nbio.core.sequence.compound.NucleotideCompound;
import org.biojava.nbio.core.sequence.template.Sequence;
import org.motifex.api.discovery.Finding;
import org.motifex.api.search.Significance;
import org.motifex.api.sequence.Alphabet;
import org.motifex.host.CommandResult;
import org.motifex.host.Features;
import org.motifex.host.Motifex;
import org.motifex.host.Row;
import org.motifex.host.Search;

/** The code of the manual's page on BioJava. */
public final class Tour {

    private Tour() {}

    /** Takes the file of the LexA matrix, and writes three files in the working folder. */
    public static void main(String[] args) throws CompoundNotFoundException {
        Path lexa = Path.of(args[0]);
        Motifex motifex = Motifex.load();
        Search search =
                motifex.search(Alphabet.DNA).motifFile(lexa).pValue(1e-7).prepare();
        DNASequence dna = new DNASequence("GGCCTTGATACTGTATGAGCATACAGTATAATTGC");
        search.scan(dna).forEach(hit -> System.out.println(hit.start() + " " + hit.strand() + " " + hit.pValue()));

        Features.attach(dna, search.scan(dna).filter(hit -> hit.score() > 15));

        Sequence<NucleotideCompound> view = dna.getSubSequence(5, 30).getInverse();
        Features.attach(dna, view, search.scan(view));
        System.out.println(dna.getFeatures().size() + " features");

        Significance chance = search.significance(4_600_000).get(0);
        System.out.println(chance.expected() + " expected; P(at least one) = " + chance.atLeastOne());

        Search sequons =
                motifex.search(Alphabet.PROTEIN).motif("prosite N-{P}-[ST]-{P}").prepare();
        System.out.println(sequons.scan(new ProteinSequence("MKNASAWNPSA")).count() + " sequon");

        List<DNASequence> promoters = List.of(
                new DNASequence("CCTTGACGCAGG"), new DNASequence("TTGACGCATATA"), new DNASequence("AGATTGACGCAC"));
        Path folder = Path.of("");
        discover(motifex, promoters, folder);
        rank(motifex, promoters, folder);
        runCommands(motifex, promoters, lexa, folder);
    }

    private static void rank(Motifex motifex, List<DNASequence> promoters, Path folder) {
        Search ranked = motifex.search(Alphabet.DNA)
                .motif("exact TTGACG")
                .backgroundFrom(0, promoters)
                .qValues()
                .bestHits()
                .prepare();
        ranked.scan(promoters, hit -> System.out.println(ranked.extras(hit).probability("q_value")));
        ranked.writeHits(promoters, "gff3", folder.resolve("sites.gff3"));
    }

    private static void runCommands(Motifex motifex, List<DNASequence> promoters, Path lexa, Path folder) {
        CommandResult stats = motifex.command("stats")
                .motif("exact TTGACG")
                .sequences(promoters)
                .run();
        for (Row row : stats.rows()) {
            System.out.println(row.text("motif") + " " + row.longValue("observed") + " " + row.probability("expected"));
        }
        motifex.command("plot logo").option("motifs", lexa).run().writePicture(folder.resolve("lexa.svg"));
    }

    private static void discover(Motifex motifex, List<DNASequence> promoters, Path folder) {
        Finding best = motifex.search(Alphabet.DNA)
                .option("width", "8")
                .discover("consensus", promoters)
                .findings()
                .get(0);
        Search found = motifex.search(Alphabet.DNA).motif(best.matrix()).prepare();
        found.scan(promoters, hit -> System.out.println(hit.sequence().index() + " " + hit.match()));
        motifex.writeMatrices(List.of(best.matrix()), "meme", folder.resolve("found.meme"));
    }
}
