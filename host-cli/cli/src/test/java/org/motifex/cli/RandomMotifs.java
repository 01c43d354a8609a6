package org.motifex.cli;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Writes small random motifs and patterns that use every way of placing a part. */
public final class RandomMotifs {
    private static final List<String> EXPRESSIONS =
            List.of("A[CG]", "AC?", "A{1,3}", "(AC|C|CGT)", "(^A|CA)", "(T$|TG)", "C.?G", "(^|G)T");

    private final SplittableRandom random;
    private final boolean withExpressions;

    public RandomMotifs(SplittableRandom random, boolean withExpressions) {
        this.random = random;
        this.withExpressions = withExpressions;
    }

    public String motif() {
        return switch (random.nextInt(withExpressions ? 9 : 7)) {
            case 0, 1 -> "exact " + word(random.nextInt(1, 3));
            case 2, 3 -> "percent " + word(3) + " min=" + random.nextInt(1, 3);
            case 4 -> "stepped " + word(random.nextInt(1, 3)) + " step=" + random.nextInt(2, 4);
            case 5 -> "repeat length=1 gap=0..1 min=1";
            case 6 -> "stem-loop stem=2 loop=0..1 min=3";
            default -> "regex " + EXPRESSIONS.get(random.nextInt(EXPRESSIONS.size()));
        };
    }

    public String pattern() {
        StringBuilder text = new StringBuilder("pattern random\nfirst: " + motif() + "\n");
        if (random.nextInt(4) == 0) {
            text.append("or other: ").append(motif()).append('\n');
        }
        int lines = random.nextInt(1, 4);
        for (int line = 0; line < lines; line++) {
            String operator = List.of("and", "not", "or").get(random.nextInt(line == 0 ? 2 : 3));
            int min = random.nextInt(-3, 3);
            text.append(operator + " part" + line + ": " + motif())
                    .append(random.nextBoolean() ? " offset=" : " spacer=")
                    .append(min + ".." + (min + random.nextInt(4)))
                    .append(random.nextBoolean() ? " from=first\n" : "\n");
        }
        return text.toString();
    }

    private String word(int length) {
        return random.ints(length, 0, 6)
                .mapToObj(index -> "ACGTRY".substring(index, index + 1))
                .collect(Collectors.joining());
    }
}
