package org.motifex.plugins.dinucleotide;

import java.nio.file.Path;
import java.util.List;
import org.motifex.api.Location;
import org.motifex.api.Plugin;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.sequence.Alphabet;

/** {@code motifex build-dinucleotide}. */
public final class BuildDinucleotideCommand implements Command {

    private static final Option<Path> SITES = Option.input(
                    "sites", "SITES", "Files of aligned sites, each of which gives a matrix; - is standard input.")
            .asOperand()
            .repeatable()
            .required();

    @Override
    public String name() {
        return "build-dinucleotide";
    }

    @Override
    public String description() {
        return "Count the dinucleotides of aligned sites into a .dpcm file.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex build-dinucleotide sites.fa -o sites.dpcm");
    }

    @Override
    public List<Option<?>> arguments() {
        return List.of(SITES);
    }

    @Override
    public List<Class<? extends Plugin>> uses() {
        return List.of(MotifFormat.class);
    }

    @Override
    public void run(CommandContext context) {
        StringBuilder text = new StringBuilder();
        for (Path file : context.all(SITES)) {
            for (MotifSource source : context.readSitesOrMotifs(file)) {
                DinucleotideMatrix matrix = DinucleotideMatrix.fromSites(source, Location.of(file.toString()));
                // Weighing refuses here what a search would refuse later.
                int width = matrix.model(Alphabet.DNA).width();
                context.results().summarise(matrix.id() + ": dinucleotide counts for " + width + " positions");
                text.append(matrix.text());
            }
        }
        context.results().write(text.toString());
    }
}
