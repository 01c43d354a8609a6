package org.motifex.plugins.differential;

import java.util.List;
import org.motifex.api.Parameter;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryContext;
import org.motifex.api.discovery.DiscoveryMethod;

/** The discovery method {@code differential}. */
public final class DifferentialMethod implements DiscoveryMethod {

    @Override
    public String name() {
        return "differential";
    }

    @Override
    public String description() {
        return "the matrices that best tell the sequences from controls, for ChIP-seq peaks and the like";
    }

    @Override
    public List<Parameter<?>> options() {
        return Request.OPTIONS;
    }

    @Override
    public boolean usesControls() {
        return true;
    }

    @Override
    public Discovery discover(DiscoveryContext context) {
        return new Search(Request.of(context), context).run();
    }
}
