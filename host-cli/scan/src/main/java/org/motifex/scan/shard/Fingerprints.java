package org.motifex.scan.shard;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Background;
import org.motifex.files.Binary;
import org.motifex.files.Input;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.scan.table.TableRecipe;

/** Digests of what decides a scan's results. File names, engines and threads decide nothing, and are left out. */
final class Fingerprints {

    private Fingerprints() {}

    static String ofOptions(TableRecipe recipe, ShardWriter.Origin origin) {
        return digest(recipe, (unused, output) -> {
            recipe.write(output);
            Binary.writeText(new TreeMap<>(origin.settings().values()) + " " + origin.ambiguity(), output);
        });
    }

    /** Models are an open set and have no common form, so the texts that defined them count too. */
    static String ofMotifs(ScanPlan plan, ShardWriter.Origin origin) {
        return digest(plan, (unused, output) -> {
            Binary.writeText(plan.strands() + " " + plan.alphabet(), output);
            writeBackground(plan.background(), output);
            Binary.writeList(plan.targets(), Fingerprints::writeTarget, output);
            Binary.writeList(origin.definitions(), Binary::writeText, output);
            for (Path file : origin.files()) {
                if (Files.isRegularFile(file)) {
                    output.write(content(file));
                }
            }
        });
    }

    private static byte[] content(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw Input.of(file).fault(e);
        }
    }

    private static void writeBackground(Background background, DataOutput output) throws IOException {
        for (int context = 0; context < background.contexts(); context++) {
            for (int code = 0; code < background.alphabet().size(); code++) {
                output.writeFloat((float) background.transition(context, code));
            }
        }
    }

    private static void writeTarget(Target target, DataOutput output) throws IOException {
        Motif motif = target.motif();
        Model model = motif.model();
        // Rounded, because processors may differ in the last bit of a logarithm.
        String chance =
                target.probability().format(8) + " " + target.distribution().accuracy();
        Binary.writeList(List.of(motif.id(), motif.name(), chance), Binary::writeText, output);
        output.writeDouble(target.cutoff().maxPValue().orElse(1));
        output.writeInt(target.minScore().orElse(Integer.MAX_VALUE));
        output.writeInt(model.minLength());
        output.writeInt(model.reach());
        if (model instanceof Columns columns) {
            for (int position = 0; position < columns.width(); position++) {
                for (int code = 0; code < columns.alphabet().codeCount(); code++) {
                    output.writeInt(columns.weight(position, code));
                }
            }
        }
    }

    private static <T> String digest(T value, Binary.Writer<T> writer) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Binary.bytes(value, writer)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
