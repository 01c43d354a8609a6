package org.motifex.host.internal.motif;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.motifex.api.Settings;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Background;

/** A context for a definition that stands in a file: the files that it names are looked for in that file's folder. */
record FolderContext(MotifFactory factory, Path folder) implements MotifContext {
    @Override
    public Background background() {
        return factory.background();
    }

    @Override
    public Settings settings() {
        return factory.settings();
    }

    @Override
    public boolean isAlphabetOpen() {
        return factory.isAlphabetOpen();
    }

    @Override
    public Weighting weighting() {
        return factory.weighting();
    }

    @Override
    public Motif define(Definition definition) {
        return factory.define(definition, folder);
    }

    @Override
    public Motif define(Definition definition, Path other) {
        return factory.define(definition, other);
    }

    @Override
    public TextFile readText(Path file) {
        return factory.readText(locate(file));
    }

    @Override
    public List<MotifSource> readMotifs(Path file) {
        return factory.readMotifs(locate(file));
    }

    /** The working directory is the second choice, which a pattern read from a pipe relies on. */
    private Path locate(Path file) {
        Path beside = folder.resolve(file);
        return !Files.exists(beside) && (Files.exists(file) || file.toString().startsWith("@")) ? file : beside;
    }

    @Override
    public void warn(String line) {
        factory.warn(line);
    }
}
