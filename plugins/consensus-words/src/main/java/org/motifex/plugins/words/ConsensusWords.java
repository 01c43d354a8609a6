package org.motifex.plugins.words;

import java.util.List;
import org.motifex.api.Parameter;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryContext;
import org.motifex.api.discovery.DiscoveryMethod;

/** Finds the words that the most sequences have, exactly or nearly, within a sliding window. */
public final class ConsensusWords implements DiscoveryMethod {
    @Override
    public String name() {
        return "words";
    }

    @Override
    public String description() {
        return "consensus words in a sliding window (Waterman, Arratia and Galas 1984)";
    }

    @Override
    public List<Parameter<?>> options() {
        return WordOptions.all();
    }

    @Override
    public Discovery discover(DiscoveryContext context) {
        return new Survey(context).run();
    }
}
