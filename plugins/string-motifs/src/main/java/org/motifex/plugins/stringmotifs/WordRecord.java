package org.motifex.plugins.stringmotifs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.sequence.Alphabet;

/**
 * One entry of a file of words: a string, a fuzznuc pattern or a regular expression.
 *
 * @param id the header's first word, or else the body
 * @param settings the header's settings, each as {@code key=value} after a blank
 * @param unknownKeys the keys of header words that look like settings but are none, each with its {@code =}
 */
record WordRecord(Location where, String id, String body, String settings, List<String> unknownKeys)
        implements MotifSource {
    private static final Set<String> KEYS =
            Set.of("min=", "mismatches=", "name=", "edits=", "insertions=", "deletions=", "all-ends=");
    private static final Pattern SETTING = Pattern.compile("(?<=\\s)([A-Za-z][\\w-]*=)(?:\"[^\"]*\"|\\S*)");
    private static final Pattern FUZZNUC_SETTING = Pattern.compile("(?i)<\\s*mismatch\\s*=\\s*([^\\s>]*)\\s*>");
    static final Pattern BLANK = Pattern.compile("\\s");
    private static final Pattern CUTOFF = Pattern.compile(" (min|mismatches)=");
    private static final Pattern EDITS = Pattern.compile(" (edits|insertions|deletions|all-ends)=");
    private static final Pattern REGEX_MARK = Pattern.compile("[\\[({|.+?^$\\\\]");

    /** Reads an entry with the text of its header, which may be empty. */
    static WordRecord of(Location where, String header, String body) {
        String title =
                !header.contains("<") ? header : FUZZNUC_SETTING.matcher(header).replaceAll(" mismatches=$1 ");
        StringBuilder settings = new StringBuilder();
        List<String> unknownKeys = new ArrayList<>();
        for (Matcher setting = SETTING.matcher(title); setting.find(); ) {
            if (KEYS.contains(setting.group(1))) {
                settings.append(' ').append(setting.group());
            } else {
                unknownKeys.add(setting.group(1));
            }
        }
        String id = BLANK.split(title, 2)[0];
        return new WordRecord(where, id.isEmpty() ? body : id, body, settings.toString(), List.copyOf(unknownKeys));
    }

    @Override
    public String name() {
        if (!settings.contains("name=")) {
            return id;
        }
        return Definition.parse(where, "exact" + settings).get(Definition.NAME).orElse(id);
    }

    @Override
    public Optional<String> collection() {
        return Optional.of(where.source());
    }

    @Override
    public Motif define(MotifContext context) {
        if (body.isEmpty()) {
            throw new InputException(where, "this record has no letters", "add them, or remove its header");
        }
        Motif motif = definition(context).define(context);
        return new Motif(id, name(), motif.model(), motif.cutoff());
    }

    private Definition definition(MotifContext context) {
        Alphabet alphabet = context.alphabet();
        Optional<FuzznucPattern> pattern = FuzznucPattern.of(body);
        boolean isSite = alphabet.isNucleotide() && CutMarks.isSite(body);
        boolean repeats = alphabet.isNucleotide() && body.contains("*");
        boolean isString = isSite || !(repeats || REGEX_MARK.matcher(body).find());
        Optional<String> word = pattern.isPresent()
                ? pattern.get().asWord(alphabet)
                : Optional.of(body).filter(unused -> isString);
        boolean isFuzzy = EDITS.matcher(settings).find();
        if (word.isPresent() && isFuzzy) {
            return Definition.parse(where, "fuzzy " + (isSite ? CutMarks.removedFrom(body) : word.get()) + settings);
        }
        if (word.isPresent()) {
            String className = CUTOFF.matcher(settings).find() ? "percent " : "exact ";
            return Definition.parse(where, className + word.get() + settings);
        }
        String others = settings.replaceAll(" mismatches=0(?!\\S)", "");
        if (isFuzzy || CUTOFF.matcher(others).find()) {
            throw new InputException(
                    where,
                    (isFuzzy ? "edits" : "mismatches") + " cannot be allowed in " + body
                            + ", which is not one string of IUPAC letters",
                    "write a record for each length, without anchors, or allow no mismatch");
        }
        if (pattern.filter(FuzznucPattern::variesInLength).isPresent()) {
            context.warn(where.source() + ": a pattern of variable length gives only its longest match at a start,"
                    + " and one inside another only with --keep-nested; fuzznuc lists them all");
        }
        return Definition.parse(
                where, "regex " + pattern.map(FuzznucPattern::asRegex).orElse(body) + others);
    }
}
