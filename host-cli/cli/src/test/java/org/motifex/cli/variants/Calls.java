package org.motifex.cli.variants;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.motifex.cli.Run;

/** A random genome that is rich in repeats and N, and variants of every kind in it. */
record Calls(Map<String, String> genome, List<Call> calls) {
    static final String HEADER = "##fileformat=VCFv4.3\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO";

    /** A record, whose start is counted from 0. */
    record Call(String id, String sequence, int start, String ref, List<String> alts) {
        String line() {
            return String.join("\t", sequence, Integer.toString(start + 1), id, ref, String.join(",", alts), ".\t.\t.");
        }

        String apply(String reference, String alt) {
            return reference.substring(0, start) + alt + reference.substring(start + ref.length());
        }
    }

    static Calls random(Random random, int count) {
        Map<String, String> genome = new TreeMap<>(Map.of(
                "a", sequence(random, 120), "b", sequence(random, 40), "c", letters(random, 2 + random.nextInt(6))));
        List<Call> calls = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String name = List.of("a", "a", "a", "a", "b", "b", "c").get(random.nextInt(7));
            String text = Objects.requireNonNull(genome.get(name));
            int length = Math.min(text.length(), random.nextBoolean() ? 1 : 1 + random.nextInt(7));
            int last = text.length() - length;
            int start = Math.max(0, Math.min(last, random.nextInt(last + 9) - 4));
            calls.add(call(random, "v" + i, name, start, text.substring(start, start + length)));
        }
        return new Calls(genome, calls);
    }

    static Call call(Random random, String id, String sequence, int start, String ref) {
        List<String> alts = Stream.generate(() -> alt(random, ref))
                .filter(alt -> !alt.equals(ref))
                .limit(1 + random.nextInt(3))
                .distinct()
                .toList();
        return new Call(id, sequence, start, ref, alts);
    }

    private static String alt(Random random, String ref) {
        return switch (random.nextInt(7)) {
            case 0 -> ref.substring(0, 1);
            case 1 -> ref.substring(ref.length() - 1);
            case 2 -> ref + ref.substring(random.nextInt(ref.length()));
            case 3 -> ref + letters(random, 1 + random.nextInt(9));
            case 4 -> letters(random, 1 + random.nextInt(5)) + (random.nextInt(5) == 0 ? "N" : "");
            default -> letters(random, ref.length());
        };
    }

    static String sequence(Random random, int length) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            int kind = random.nextInt(12);
            if (kind == 0) {
                text.append("N".repeat(1 + random.nextInt(3)));
            } else {
                text.append(letters(random, 1 + random.nextInt(3)).repeat(kind < 4 ? 2 + random.nextInt(6) : 1));
            }
        }
        return text.toString();
    }

    static String letters(Random random, int length) {
        return random.ints(length, 0, 4)
                .mapToObj(i -> "ACGT".substring(i, i + 1))
                .collect(Collectors.joining());
    }

    static String fasta(Map<String, String> records) {
        return records.entrySet().stream()
                .map(entry -> ">" + entry.getKey() + "\n" + entry.getValue() + "\n")
                .collect(Collectors.joining());
    }

    String reference(Call call) {
        return Objects.requireNonNull(genome.get(call.sequence()));
    }

    String vcf() {
        return calls.stream().map(Call::line).collect(Collectors.joining("\n", HEADER + "\n", "\n"));
    }

    Run run(Path folder, Object... options) {
        return run(Run.file(folder, "genome.fa", fasta(genome)), Run.file(folder, "calls.vcf", vcf()), options);
    }

    static Run run(Path genome, Path vcf, Object... options) {
        return Run.of(Stream.concat(
                        Stream.of("variants", "--genome", genome, "--min-ratio", Rescan.MIN_RATIO, vcf),
                        Stream.of(options))
                .toArray());
    }
}
