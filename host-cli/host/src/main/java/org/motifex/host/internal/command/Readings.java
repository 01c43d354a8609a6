package org.motifex.host.internal.command;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.model.Ambiguity;
import org.motifex.files.Input;
import org.motifex.host.internal.sequence.Lift;
import org.motifex.host.internal.sequence.Reading;
import org.motifex.host.internal.sequence.Regions;

/** Works out from a run's options how its records are to be taken. */
public final class Readings {
    private Readings() {}

    /** The reading, if the options go together. */
    public static Reading of(Arguments arguments, Function<Path, Input> inputs) {
        Optional<Path> regions = arguments.get(SharedOptions.REGIONS);
        Optional<String> lift = arguments.get(SharedOptions.LIFT);
        boolean circular = arguments.isOn(SharedOptions.CIRCULAR);
        boolean linear = arguments.isOn(SharedOptions.LINEAR);
        boolean masked = arguments.isOn(SharedOptions.MASK_LOWER_CASE);
        Ambiguity ambiguity = arguments.get(SharedOptions.AMBIGUOUS).orElse(Ambiguity.SKIP);
        if (circular && linear) {
            throw new UsageException("--circular and --linear are both given; choose one");
        }
        if (Collections.frequency(List.of(regions.isPresent(), lift.isPresent(), circular), true) > 1) {
            throw new UsageException("choose one of --regions, --lift and --circular");
        }
        if (masked && ambiguity != Ambiguity.SKIP) {
            throw new UsageException("masked letters would match; leave out --ambiguous or --mask-lower-case");
        }
        Reading.Topology otherwise = linear ? Reading.Topology.LINEAR : Reading.Topology.AS_STATED;
        return new Reading(
                regions.map(file -> new Regions(file, inputs)),
                lift.map(base -> new Lift(Integer.parseInt(base))),
                circular ? Reading.Topology.CIRCULAR : otherwise,
                masked,
                ambiguity,
                arguments.settings());
    }
}
