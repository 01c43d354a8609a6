package org.motifex.plugins.dinucleotide;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.motifex.api.Location;
import org.motifex.api.Parameter;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.CutoffParameters;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;
import org.motifex.api.sequence.Alphabet;

/** A dinucleotide matrix from a file of weights, of counts or of aligned sites. */
public final class DinucleotideClass implements MotifClass {

    private static final Parameter<String> ID = Parameter.text("id", "ID", "which matrix, if the file has several");

    @Override
    public String name() {
        return "dinucleotide";
    }

    @Override
    public String description() {
        return "a dinucleotide matrix from a .dpwm or .dpcm file, or from aligned sites";
    }

    @Override
    public String example() {
        return "dinucleotide GABPA.dpwm p=1e-4";
    }

    @Override
    public List<Alphabet> alphabets() {
        return List.of(Alphabet.DNA, Alphabet.RNA);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ID, CutoffParameters.MIN, CutoffParameters.P);
    }

    @Override
    public Motif define(Definition definition, MotifContext context) {
        Cutoff cutoff = CutoffParameters.read(definition);
        Path path = path(definition);
        TextFile file = context.readText(path);
        List<MotifSource> all = DinucleotideFormat.hasRows(file)
                ? new DinucleotideFormat().read(file, context::warn)
                : context.readMotifs(path);
        Optional<String> id = definition.get(ID);
        List<MotifSource> chosen = all.stream()
                .filter(one ->
                        id.isEmpty() || id.get().equals(one.id()) || id.get().equals(one.name()))
                .toList();
        if (chosen.size() != 1) {
            throw definition.error(
                    ID,
                    file.name() + " has " + chosen.size() + " matrices"
                            + id.map(" called "::concat).orElse(""),
                    "choose one with id=, as its '>' line names it");
        }
        DinucleotideMatrix matrix = chosen.get(0) instanceof DinucleotideMatrix read
                ? read
                : DinucleotideMatrix.fromSites(chosen.get(0), Location.of(file.name()));
        Optional<String> given = definition.get(Definition.NAME);
        return new Motif(
                given.orElse(matrix.id()), given.orElse(matrix.name()), matrix.model(context.alphabet()), cutoff);
    }

    private static Path path(Definition definition) {
        if (definition.body().isEmpty()) {
            throw definition.error(0, "the file is missing", "name a .dpwm or .dpcm file, or one of aligned sites");
        }
        try {
            return Path.of(definition.body());
        } catch (InvalidPathException e) {
            throw definition.error(0, "this is not a file name", "name a .dpwm or .dpcm file, or one of aligned sites");
        }
    }
}
