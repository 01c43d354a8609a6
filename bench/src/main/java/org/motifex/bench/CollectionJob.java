package org.motifex.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;

/** Thousands of different matrices, made from those of a JASPAR file, beside other builds of Motifex. */
final class CollectionJob implements Job {
    private static final Pattern COUNT = Pattern.compile("\\d+(\\.\\d*)?");

    @Override
    public Lineup prepare(Options options, Command scan, Path scratch) throws IOException {
        int count =
                options.get(Parameter.integer("--matrices", 1, 1_000_000, "")).orElse(20_000);
        String jaspar = Files.readString(options.file("--motifs"));
        Path motifs = Files.writeString(scratch.resolve("collection.jaspar"), perturbed(jaspar, count));
        List<Object> arguments = List.of("-m", motifs, "-p", options.pValue(), options.file("--sequences"));
        return new Lineup(arguments, Motifex::placedHit, Motifex.builds(options, arguments, scratch));
    }

    /** The matrices in turn, with each count changed by up to a tenth and raised by up to 2. */
    static String perturbed(String jaspar, int count) {
        String[] rows = jaspar.split("(?m)^>.*\\R", -1);
        if (rows.length < 2) {
            throw new InputException("--motifs holds no header", "give a file in JASPAR's format");
        }
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        for (int matrix = 0; matrix < count; matrix++) {
            String changed = COUNT.matcher(rows[1 + matrix % (rows.length - 1)].strip())
                    .replaceAll(old ->
                            String.valueOf(Math.round(Double.parseDouble(old.group()) * random.nextDouble(0.9, 1.1))
                                    + random.nextInt(3)));
            text.append(">m" + (matrix + 1) + "\n" + changed.replaceAll(" +", " ") + "\n");
        }
        return text.toString();
    }
}
