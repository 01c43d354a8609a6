package org.motifex.plugins.consensus;

import java.util.List;
import org.motifex.api.Parameter;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryContext;
import org.motifex.api.discovery.DiscoveryMethod;

/** The discovery method {@code consensus}. */
public final class ConsensusMethod implements DiscoveryMethod {

    @Override
    public String name() {
        return "consensus";
    }

    @Override
    public String description() {
        return "the matrix with the most information, by greedy search (Hertz, Hartzell and Stormo 1990)";
    }

    @Override
    public List<Parameter<?>> options() {
        return Request.OPTIONS;
    }

    @Override
    public Discovery discover(DiscoveryContext context) {
        return new MaskingSearch(Request.of(context.run().settings()), context).run();
    }
}
