package org.motifex.plugins.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.motifex.api.InputException;
import org.motifex.api.Settings;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryContext;
import org.motifex.api.discovery.Finding;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.search.Accuracy;

/** One run of the method: a series of searches, each in the lines that the one before has left. */
final class Survey {
    /** The memory for a word in the track, without its letters. */
    private static final int TRACK_BYTES = 120;

    private final DiscoveryContext context;
    private final Settings settings;
    private final Rules rules;
    private final int wanted;
    private final List<Finding> findings = new ArrayList<>();
    private List<Discovery.Winner> track = List.of();
    private List<Line> lines;

    Survey(DiscoveryContext context) {
        this.context = context;
        settings = context.run().settings();
        rules = WordOptions.rules(context);
        wanted = settings.get(WordOptions.TOP).orElse(3);
        lines = WordOptions.lines(rules.spelling(), context);
    }

    Discovery run() {
        Vocabulary vocabulary = WordOptions.vocabulary(settings.get(WordOptions.WORD), rules, context);
        int window = settings.get(WordOptions.WINDOW).orElse(Integer.MAX_VALUE);
        requireRoom(window, rules);
        Optional<String> anchor = settings.get(WordOptions.ALIGN_ON);
        if (anchor.isPresent()) {
            alignOn(
                    anchor.get(),
                    vocabulary,
                    settings.get(WordOptions.ALIGN_WINDOW).orElse(window));
        }
        search(rules, vocabulary, window, wanted - findings.size(), Consensus::masked);
        if (findings.isEmpty()) {
            context.warn("no word occurs in the sequences");
        }
        return new Discovery(
                Report.columns(rules.neighbourhood()), List.of(new ExtraColumn("distance", true)), findings, track);
    }

    private void alignOn(String anchor, Vocabulary vocabulary, int window) {
        Rules own = rules;
        Vocabulary candidates = vocabulary;
        if (!anchor.equals("best")) {
            byte[] word = rules.spelling().read(anchor);
            Neighbourhood usual = rules.neighbourhood();
            Settings sameEdits = settings.with(WordOptions.MISMATCHES.name(), Integer.toString(usual.mismatches()));
            own = new Rules(rules.spelling(), WordOptions.neighbourhood(word.length, sameEdits), rules.eitherStrand());
            candidates = KnownWords.in(word, own.neighbourhood());
        }
        requireRoom(window, own);
        int before = lines.size();
        search(own, candidates, window, 1, Consensus::realigned);
        if (findings.isEmpty()) {
            throw new InputException("no sequence has the word to align on", "allow more --mismatches");
        }
        if (lines.size() < before) {
            context.warn((before - lines.size()) + " of " + before + " sequences lack "
                    + findings.get(0).consensus() + " and are left out after aligning on it");
        }
    }

    private static void requireRoom(int window, Rules rules) {
        if (window < rules.residues()) {
            throw new InputException(
                    "a window of " + window + " cannot hold a word of " + rules.residues() + " residues",
                    "widen the window or lower --width");
        }
    }

    /** Adds up to {@code count} findings, and keeps the winners of the first pass as the track. */
    private void search(Rules own, Vocabulary vocabulary, int window, int count, Function<Consensus, List<Line>> next) {
        Windows windows = Windows.over(lines, window);
        int each =
                Math.min(vocabulary.size(), settings.get(WordOptions.PER_WINDOW).orElse(1));
        if (each > 1) {
            context.requireMemory(
                    (TRACK_BYTES + own.residues() * 4.0) * each * windows.count(), "lower --words-per-window");
        }
        WindowSearch search = new WindowSearch(own, vocabulary, windows, context.run());
        Set<Integer> reported = new HashSet<>();
        while (reported.size() < count) {
            int done = findings.size();
            List<WindowSearch.Leader> leaders = search.leaders(
                    lines, reported, reported.isEmpty() ? each : 1, part -> context.progress((done + part) / wanted));
            if (leaders.isEmpty()) {
                return;
            }
            if (reported.isEmpty()) {
                track = leaders.stream()
                        .map(leader -> new Discovery.Winner(
                                leader.start() + 1,
                                own.spelling().write(vocabulary.word(leader.word())),
                                Report.score(leader.points(), own.neighbourhood())))
                        .toList();
            }
            WindowSearch.Leader best = Collections.max(leaders, Comparator.comparingLong(WindowSearch.Leader::points));
            Consensus consensus =
                    Consensus.of(vocabulary.word(best.word()), best.start(), windows, own, lines, context.run());
            // Once masked or realigned by an earlier finding, the lines are no longer quite random.
            Accuracy accuracy = findings.isEmpty() ? Accuracy.UPPER_BOUND : Accuracy.ESTIMATE;
            findings.add(Report.finding(consensus, vocabulary.size(), accuracy, context));
            reported.add(best.word());
            lines = next.apply(consensus);
        }
    }
}
