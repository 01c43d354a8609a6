package org.motifex.testing.checks;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.motifex.api.Plugin;
import org.motifex.api.Settings;
import org.motifex.api.model.Dinucleotides;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.Query;
import org.motifex.api.search.RegexEngine;
import org.motifex.api.search.SearchEngine;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/** The promises of a {@link SearchEngine}, tried on each model of the API or of a companion class that it takes. */
record EngineChecks(SearchEngine plugin, List<Plugin> plugins) {

    List<Check> checks() {
        List<Check> checks = new ArrayList<>(Scan.checks(this::scans));
        checks.add(new Check(
                "reference",
                () -> Expect.some(
                                scans().stream().filter(this::hasReference).toList(),
                                "its models have no plain reference")
                        .forEach(this::agreesWithTheReference)));
        checks.add(new Check(
                "joined-records",
                () -> Expect.some(
                                scans().stream()
                                        .filter(scan -> scan.scanner().takesJoinedRecords())
                                        .toList(),
                                "it takes no joined records")
                        .forEach(EngineChecks::keepsRecordsApart)));
        if (plugin instanceof RegexEngine) {
            checks.add(new Check("bounded-work", this::endsOnExplosiveExpressions));
        }
        return checks;
    }

    private ReferenceContext context(Alphabet alphabet, long residues) {
        return new ReferenceContext(new Inputs().background(alphabet, 0), residues, Settings.NONE, plugins, true);
    }

    /** Queries of one kind together, for a run that is said to be long, and a few alone for a short one. */
    private List<Scan> scans() {
        List<Scan> scans = new ArrayList<>();
        for (Alphabet alphabet : List.of(Alphabet.DNA, Alphabet.PROTEIN)) {
            Map<String, List<Query>> byKind = Stream.concat(new Models(alphabet).varied().stream(), foreign(alphabet))
                    .filter(query -> plugin.takes(query.model()))
                    .collect(Collectors.groupingBy(EngineChecks::kind, TreeMap::new, Collectors.toList()));
            byKind.forEach((kind, queries) -> {
                String subject = kind + " in " + alphabet;
                scans.add(scan(subject, queries, context(alphabet, 50_000_000)));
                queries.stream()
                        .limit(2)
                        .forEach(query -> scans.add(scan(subject, List.of(query), context(alphabet, 1000))));
            });
        }
        return Expect.some(scans, "it takes none of the test models; give a motif class as a companion");
    }

    /** Unbounded models go apart, since one of them would spare the others from being cut into pieces. */
    private static String kind(Query query) {
        return (query.model().reach() == Model.UNBOUNDED ? "unbounded " : "")
                + query.model().getClass().getSimpleName();
    }

    private Stream<Query> foreign(Alphabet alphabet) {
        return plugins.stream()
                .flatMap(
                        other -> other instanceof MotifClass known ? example(known, alphabet).stream() : Stream.empty())
                .filter(query -> query.model() instanceof Dinucleotides
                        || PlainSearch.of(query).isEmpty());
    }

    private Optional<Query> example(MotifClass known, Alphabet alphabet) {
        try {
            Definition example = Definition.parse(PlainMotifContext.ORIGIN, known.example());
            return Optional.of(MotifClassChecks.query(new PlainMotifContext(alphabet, plugins).define(known, example)));
        } catch (RuntimeException e) {
            return Optional.empty(); // it is for another alphabet, or has a fault that its own checks report
        }
    }

    private Scan scan(String subject, List<Query> queries, ReferenceContext context) {
        List<Chunk> records = new Inputs().records(context.alphabet(), 600, "CAGGTAAGT");
        return new Scan(subject, queries, plugin.prepare(queries, context), records);
    }

    private ReferenceContext context(Scan scan) {
        return context(scan.records().get(0).alphabet(), 0);
    }

    private boolean hasReference(Scan scan) {
        return scan.queries().stream()
                .allMatch(query -> context(scan).reference(query).isPresent());
    }

    private void agreesWithTheReference(Scan scan) {
        ChunkScanner reference = context(scan).scanner(scan.queries(), 0);
        for (Chunk record : scan.records()) {
            Expect.equal(
                    Match.all(reference, record),
                    scan.matches(record),
                    scan.subject() + " differs from the model's definition");
        }
    }

    private static void keepsRecordsApart(Scan scan) {
        Alphabet alphabet = scan.records().get(0).alphabet();
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        List<Match> expected = new ArrayList<>();
        for (Chunk record : scan.records()) {
            scan.matches(record).forEach(match -> expected.add(match.shifted(joined.size())));
            joined.writeBytes(record.codes());
            joined.write(alphabet.separator());
        }
        Expect.equal(
                expected,
                scan.matches(Chunk.of(alphabet, joined.toByteArray(), 0, joined.size())),
                scan.subject() + ": joined records differ from single ones");
    }

    private void endsOnExplosiveExpressions() {
        List<Query> queries = new Models(Alphabet.DNA)
                .explosive().stream()
                        .filter(query -> plugin.takes(query.model()))
                        .toList();
        Chunk record = new Inputs().sequence(Alphabet.DNA, 300, "");
        for (Query query : Expect.some(queries, "it takes no unbounded expression")) {
            Expect.resultOrRefusal(
                    "an explosive expression",
                    () -> Match.all(plugin.prepare(List.of(query), context(Alphabet.DNA, 1000)), record));
        }
    }
}
