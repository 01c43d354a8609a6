package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.Sites;
import org.motifex.api.motif.TextFile;
import org.motifex.api.sequence.Alphabet;

/** Aligned sites, which are counted into a matrix. */
public final class SitesFormat implements MotifFormat {
    /** With this share of plain bases, any letter that is no base is a slip and not a sign of protein. */
    private static final double SURELY_BASES = 0.9;

    /** With less, letters such as D, K and S are amino acids and not ambiguous bases. */
    private static final double MOSTLY_BASES = 0.5;

    private static final String MERGED = "is one matrix of all the lines, which are taken as aligned sites;"
            + " to search for each line as a word, add --as-words";

    @Override
    public String name() {
        return "sites";
    }

    @Override
    public String description() {
        return "aligned sites: Clustal, one a line, JASPAR .sites and, for build, FASTA";
    }

    @Override
    public Recognition recognises(TextFile file) {
        List<Line> head = uncommented(Line.headOf(file));
        return SiteLayout.of(head)
                .map(layout -> switch (layout) {
                    case CLUSTAL, JASPAR -> Recognition.CERTAIN;
                    case LINES -> areAligned(uncommented(Line.allOf(file))) ? Recognition.PLAUSIBLE : Recognition.NO;
                    case FASTA -> Recognition.NO; // as a motif file, it is a list of words
                })
                .orElse(Recognition.NO);
    }

    @Override
    public boolean recognisesSites(TextFile file) {
        return SiteLayout.of(uncommented(Line.headOf(file))).isPresent();
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        SiteLayout layout = SiteLayout.of(uncommented(Line.headOf(file))).orElse(SiteLayout.LINES);
        Map<List<String>, List<Site>> motifs = new LinkedHashMap<>();
        List<String> untitled = List.of(file.stem(), "");
        for (Site site : layout.sites(uncommented(Line.allOf(file)))) {
            List<String> header =
                    layout == SiteLayout.JASPAR ? Line.split(site.line().text().substring(1)) : List.of();
            List<String> title = header.size() > 1 ? header.subList(0, 2) : untitled;
            motifs.computeIfAbsent(title, unused -> new ArrayList<>()).add(site);
        }
        if (motifs.isEmpty()) {
            throw new InputException(Location.of(file.name()), "the alignment has no sites", "check that it is whole");
        }
        List<MotifSource> matrices = new ArrayList<>();
        motifs.forEach((title, given) -> {
            List<Site> sites =
                    layout == SiteLayout.JASPAR || layout == SiteLayout.FASTA ? withoutFlanks(given, notes) : given;
            Matrix matrix = Matrix.of(
                    title.get(0),
                    title.get(1),
                    align(sites),
                    sites.get(0).line().location());
            matrices.add(layout == SiteLayout.LINES ? matrix.withInterpretation(MERGED, true) : matrix);
        });
        return matrices;
    }

    /** Lines of unequal length are a list of words. */
    private static boolean areAligned(List<Line> lines) {
        return lines.size() > 1
                && lines.stream()
                                .mapToInt(line -> line.text().length())
                                .distinct()
                                .count()
                        == 1;
    }

    private static List<Line> uncommented(List<Line> lines) {
        return lines.stream().filter(line -> !line.text().startsWith(";")).toList();
    }

    /** JASPAR writes each site in capitals between flanks in lower case. */
    private static List<Site> withoutFlanks(List<Site> sites, Consumer<String> notes) {
        List<Site> cores = sites.stream().map(Site::core).toList();
        int width = cores.get(0).letters().length();
        if (width == 0
                || cores.equals(sites)
                || cores.stream().anyMatch(core -> core.letters().length() != width)) {
            return sites;
        }
        notes.accept(sites.get(0).line().location() + ": the " + width
                + " capitals of each record are taken as the site, and the lower case as its flanks");
        return cores;
    }

    private static Sites align(List<Site> sites) {
        Alphabet alphabet = alphabetOf(sites.stream().map(Site::letters).collect(Collectors.joining()));
        int width = sites.get(0).letters().length();
        return new Sites(
                alphabet, sites.stream().map(site -> site.row(alphabet, width)).toList());
    }

    private static Alphabet alphabetOf(String text) {
        String letters = text.toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "");
        long bases =
                letters.chars().filter(letter -> "ACGTUN".indexOf(letter) >= 0).count();
        boolean fits = letters.chars().allMatch(letter -> Alphabet.DNA.code(letter) != Alphabet.NO_CODE);
        if (bases < (fits ? MOSTLY_BASES : SURELY_BASES) * letters.length()) {
            return Alphabet.PROTEIN;
        }
        return letters.contains("U") && !letters.contains("T") ? Alphabet.RNA : Alphabet.DNA;
    }
}
