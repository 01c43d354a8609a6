package org.motifex.scan.shard;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.motifex.api.model.Model;
import org.motifex.api.sequence.Alphabet;
import org.motifex.files.Binary;
import org.motifex.host.internal.sequence.Circles;

/**
 * What stages and writers ask of a model, so that a merge needs neither the motif files nor their plugins.
 *
 * @param reach unbounded for any model that is not searched across the origin of a circle
 * @param unusual the placements at those lengths that a stage will ask about and that have not one at every start
 */
record StoredModel(
        Alphabet alphabet, int minLength, int reach, boolean hasParts, boolean isPalindrome, Map<Long, Long> unusual)
        implements Model {

    static StoredModel of(Model model, Set<Long> lengths) {
        int least = model.minLength();
        Map<Long, Long> unusual = new HashMap<>();
        boolean wraps = Circles.wraps(model);
        for (long length : lengths) {
            long placements = model.placements(length);
            if (placements != Math.max(0, length - least + 1)) {
                unusual.put(length, placements);
            }
        }
        return new StoredModel(
                model.alphabet(),
                least,
                wraps ? model.reach() : UNBOUNDED,
                model.hasParts(),
                model.isPalindrome(),
                unusual);
    }

    @Override
    public long placements(long length) {
        return unusual.getOrDefault(length, Model.super.placements(length));
    }

    void write(DataOutput output) throws IOException {
        Binary.writeText(alphabet.name(), output);
        output.writeInt(minLength);
        output.writeInt(reach);
        output.writeBoolean(hasParts);
        output.writeBoolean(isPalindrome);
        Binary.writeTable(unusual, output);
    }

    static StoredModel read(DataInput input) throws IOException {
        return new StoredModel(
                Alphabet.valueOf(Binary.readText(input)),
                input.readInt(),
                input.readInt(),
                input.readBoolean(),
                input.readBoolean(),
                Binary.readTable(input));
    }
}
