package org.motifex.plugins.consensus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryContext;
import org.motifex.api.discovery.Finding;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.ReducedAlphabet;

/** One run: finds the best motif over all widths, masks its sites, and goes on to the next. */
final class MaskingSearch {
    private static final int NAMES_SHOWN = 5;

    private final Request request;
    private final DiscoveryContext context;
    private final Symbols symbols;
    private final List<Strand> strands;
    private final long residues;
    private final Set<String> warned = new HashSet<>();
    private final BitSet leftOut = new BitSet();

    private record Ranked(double logExpected, Finding finding) {}

    MaskingSearch(Request request, DiscoveryContext context) {
        this.request = request;
        this.context = context;
        Background given = context.run().background();
        if (request.symmetric() && !given.alphabet().isNucleotide()) {
            throw new InputException("a protein has no reverse complement", "leave out --symmetric");
        }
        if (given.order() > 0) {
            warn("consensus uses only the letter frequencies of the background, not its order " + given.order()
                    + ", so biased pairs can still look significant; --method words uses the whole chain");
        }
        Background background = request.symmetric() || context.strands().size() > 1 ? given.strandSymmetric() : given;
        if (IntStream.range(0, given.alphabet().size())
                .anyMatch(letter -> Math.abs(given.frequency(letter) - background.frequency(letter)) > 1e-9)) {
            warn("each letter's background frequency was averaged with its complement's, as both strands are counted");
        }
        symbols = new Symbols(ReducedAlphabet.of(context.run().settings(), given.alphabet()), background);
        if (request.symmetric() && (symbols.spelling().span() > 1 || !symbols.isPaired())) {
            throw new InputException(
                    "--symmetric needs classes of single bases whose complements form a class too",
                    "use other --letters, such as purine-pyrimidine or S=CG,W=AT");
        }
        // A symmetric matrix counts both strands of a site, whichever it is read on.
        strands = request.symmetric() ? context.strands().subList(0, 1) : context.strands();
        residues = context.sequences().stream().mapToLong(Chunk::end).sum();
    }

    Discovery run() {
        double wordBytes = (1.0 + Integer.BYTES) * strands.size() * residues;
        context.requireMemory(wordBytes, "give fewer sequences");
        List<Text> texts = IntStream.range(0, context.sequences().size())
                .mapToObj(index -> new Text(index, context.sequences().get(index), strands, symbols.spelling()))
                .toList();
        double searchBytes =
                searches(texts).mapToDouble(WidthSearch::bytes).max().orElseThrow(this::tooFewSequences);
        context.requireMemory(wordBytes + searchBytes, "give --keep a lower number");

        long mostSites = request.sites() == SiteMode.ANY ? residues : texts.size();
        RatioTail tail = new RatioTail(symbols, request.symmetric(), mostSites, context.run());
        Progress progress = Progress.of(context)
                .part(1.0 / request.motifs() / request.widths().count());
        Report report = new Report(tail, request.eachOrder());
        List<Ranked> found = new ArrayList<>();
        while (found.size() < request.motifs()) {
            List<Alignment> best = searches(texts)
                    .map(search -> search.run(tail, context.run(), progress, this::warn))
                    .reduce(MaskingSearch::better)
                    .orElse(List.of());
            if (best.isEmpty()) {
                warn("too few words are left for motif " + (found.size() + 1));
                break;
            }
            warnOfWordless(texts, found.size());
            for (int order = 0; order < best.size(); order++) {
                found.add(new Ranked(best.get(order).logExpected(), report.of(best.get(order), order)));
            }
            Alignment first = best.get(0);
            first.sites()
                    .forEach(site ->
                            site.text().mask(site.offset(), first.information().width()));
        }
        context.progress(1);
        found.sort(Comparator.comparingDouble(Ranked::logExpected));
        return new Discovery(
                report.columns(),
                Report.SITE_COLUMNS,
                found.stream().map(Ranked::finding).toList(),
                List.of());
    }

    /** For each order, the better of its alignments at two widths. */
    private static List<Alignment> better(List<Alignment> narrow, List<Alignment> wide) {
        return IntStream.range(0, narrow.size())
                .mapToObj(order -> wide.get(order).beats(narrow.get(order)) ? wide.get(order) : narrow.get(order))
                .toList();
    }

    private Stream<WidthSearch> searches(List<Text> texts) {
        return IntStream.rangeClosed(request.widths().min(), request.widths().max())
                .mapToObj(width -> search(texts, width))
                .flatMap(Optional::stream);
    }

    private Optional<WidthSearch> search(List<Text> texts, int width) {
        List<Pool> pools = Pool.of(texts, width, request.sites());
        if (pools.size() < 2) {
            return Optional.empty();
        }
        Information information = new Information(symbols, width, request.symmetric(), pools.size());
        return Optional.of(
                new WidthSearch(request, information, pools, Plan.of(request, pools, width, strands.size())));
    }

    private InputException tooFewSequences() {
        return new InputException(
                "fewer than two sequences have "
                        + symbols.residues(request.widths().min()) + " unambiguous letters in a row",
                "give more sequences, lower --width, or look within one long sequence with --per-sequence any");
    }

    private void warnOfWordless(List<Text> texts, int motifsFound) {
        int width = request.widths().max();
        int[] wordless = texts.stream()
                .filter(text -> !leftOut.get(text.index()) && text.words(width, 0, text.length()).length == 0)
                .mapToInt(Text::index)
                .toArray();
        if (wordless.length > 0) {
            Arrays.stream(wordless).forEach(leftOut::set);
            String names = Arrays.stream(wordless)
                    .limit(NAMES_SHOWN)
                    .mapToObj(context.names()::get)
                    .collect(Collectors.joining(", "));
            warn("left out at width " + width + ", being too short or ambiguous"
                    + (motifsFound > 0 ? " once motif " + motifsFound + " is masked: " : ": ") + names
                    + (wordless.length > NAMES_SHOWN ? " and " + (wordless.length - NAMES_SHOWN) + " more" : ""));
        }
    }

    private void warn(String line) {
        if (warned.add(line)) {
            context.warn(line);
        }
    }
}
