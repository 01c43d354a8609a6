package org.motifex.host.internal.command;

import org.biojava.nbio.core.sequence.template.Sequence;
import org.motifex.api.command.Option;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Background;

/** Options that only a Java caller can give, since their values are objects. */
public final class JavaValues {
    /** A motif made in code. */
    public static final Option<MotifSource> MOTIF =
            JavaValues.<MotifSource>option("motif").repeatable();

    /** BioJava sequences in place of files. */
    public static final Option<Iterable<? extends Sequence<?>>> SEQUENCES = option("sequences");

    /** A background in place of its description. */
    public static final Option<Background> BACKGROUND = option("background");

    /** A weighting in place of its options. */
    public static final Option<Weighting> WEIGHTING = option("weights");

    private JavaValues() {}

    private static <T> Option<T> option(String name) {
        return Option.of(name, "", "", text -> {
            throw new IllegalArgumentException("an object");
        });
    }
}
