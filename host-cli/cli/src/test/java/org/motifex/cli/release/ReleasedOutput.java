package org.motifex.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** How far an output may differ from a release's, by the ending of its name. Most may not differ at all. */
final class ReleasedOutput {
    private static final String QUALIFIER = " ".repeat(21) + "/";

    private ReleasedOutput() {}

    static void assertKept(String name, String released, String now) {
        switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "tsv", "bed" -> assertLinesKept(name, released, now, "\t", line -> line);
            case "csv" -> assertLinesKept(name, released, now, ",", line -> line);
            case "gff3" -> assertLinesKept(name, released, now, ";", line -> line);
            case "jsonl" -> assertLinesKept(name, released, now, ",", line -> line.replaceFirst("}$", ""));
            case "gb" ->
                assertThat(withoutNewQualifiers(released, now)).as(name).isEqualTo(released);
            case "config" ->
                assertLinesKept(name, released.replaceAll(".*\tinstallation\n", ""), now, "\t", line -> line);
            case "plugins" -> assertThat(plugins(now)).as(name).containsAll(plugins(released));
            case "record" -> assertThat(entries(now)).as(name).containsAll(entries(released));
            case "meme" ->
                assertThat(now.replaceAll("\nBackground letter frequencies\n.*\n| E= 0", ""))
                        .as(name)
                        .isEqualTo(released);
            case "svg" -> assertThat(withoutFont(now)).as(name).isEqualTo(withoutFont(released));
            // Formats of shards change, and merging the stored ones is their test. Pixels and styles are no promise.
            case "shard", "png", "html" -> assertThat(now).as(name).startsWith(released.substring(0, 14));
            default -> assertThat(now).as(name).isEqualTo(released);
        }
    }

    /** Each line is the released one, which may be followed by a separator and more. */
    private static void assertLinesKept(
            String name, String released, String now, String separator, UnaryOperator<String> content) {
        List<String> old = Stream.of(released.split("\n", -1)).map(content).toList();
        List<String> lines = new ArrayList<>(List.of(now.split("\n", -1)));
        lines.replaceAll(content);
        for (int i = 0; i < Math.min(old.size(), lines.size()); i++) {
            if (lines.get(i).startsWith(old.get(i) + separator)) {
                lines.set(i, old.get(i));
            }
        }
        assertThat(String.join("\n", lines)).as(name).isEqualTo(String.join("\n", old));
    }

    /** Drops the qualifiers that follow a feature's last released one. */
    private static String withoutNewQualifiers(String released, String now) {
        String[] old = released.split("\n", -1);
        List<String> kept = new ArrayList<>();
        for (String line : now.split("\n", -1)) {
            if (!line.startsWith(QUALIFIER) || kept.size() >= old.length || old[kept.size()].startsWith(QUALIFIER)) {
                kept.add(line);
            }
        }
        return String.join("\n", kept);
    }

    /** The rows of a table of plugins or their checks, less the columns that describe one build. */
    private static List<String> plugins(String table) {
        boolean checks = table.startsWith("jar\t");
        return table.lines()
                .map(row -> String.join("\t", List.of(row.split("\t", -1)).subList(0, checks ? 5 : 2)))
                .toList();
    }

    /** Each value of a run's record after the keys that lead to it. Of what tells of one run or build, only the key. */
    private static List<String> entries(String json) {
        List<String> entries = new ArrayList<>();
        List<String> path = new ArrayList<>();
        for (String line : json.lines().toList()) {
            String entry = line.strip().replaceFirst(",$", "");
            if (entry.equals("}") || entry.equals("]")) {
                path.remove(path.size() - 1);
            } else if (entry.endsWith("{") || entry.endsWith("[")) {
                path.add(entry);
            } else {
                entries.add((String.join("", path) + entry)
                        .replaceFirst(
                                "^(\\{\"(motifex|java|system|started|finished|directory|libraries|plugins)\").*",
                                "$1"));
            }
        }
        return entries;
    }

    /** A picture's shapes and texts, less the font and the places of the texts, which depend on it. */
    private static String withoutFont(String svg) {
        return svg.replaceFirst(" font-family=\"[^\"]*\"", "").replaceAll("<text [^>]*>", "<text>");
    }
}
