package org.motifex.bench;

import java.io.IOException;
import java.util.Optional;

/** A process whose standard output is its result, which is not compared with that of others. */
record WholeProcess(String name, Command command) implements Contender {

    @Override
    public Measurement time() throws IOException, InterruptedException {
        return command.run().cost();
    }

    @Override
    public Optional<HitDigest> hits() {
        return Optional.empty();
    }
}
