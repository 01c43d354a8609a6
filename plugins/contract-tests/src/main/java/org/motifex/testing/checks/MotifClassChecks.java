package org.motifex.testing.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;
import org.motifex.api.Plugin;
import org.motifex.api.model.Model;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.Query;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;

/** The promises of a {@link MotifClass} and of the models that it makes. */
record MotifClassChecks(MotifClass plugin, List<String> samples, List<String> files, List<Plugin> plugins) {

    /** A definition in an alphabet that it fits, with the text of any file that it names. */
    private record Case(String line, Alphabet alphabet, String file) {
        Definition definition() {
            return parse(line);
        }
    }

    List<Check> checks() {
        List<Check> checks = new ArrayList<>(List.of(
                new Check("example", this::exampleWorks),
                new Check("motif-name", () -> cases().forEach(this::takesItsName)),
                new Check("bad-input", this::refusesCleanly),
                new Check("repeatable", () -> Expect.repeatable(cases(), this::fingerprint))));
        checks.addAll(Scan.checks(this::scans));
        checks.add(new Check("min-score", () -> Scan.matching(this::scans).forEach(this::onlyFiltersByScore)));
        checks.add(new Check(
                "mirror",
                () -> Expect.some(
                                Scan.matching(this::scans).stream()
                                        .filter(scan -> mirror(scan).isPresent())
                                        .toList(),
                                "the model has no mirror")
                        .forEach(this::mirrorsTheOtherStrand)));
        return checks;
    }

    private List<String> lines() {
        return Stream.concat(Stream.of(plugin.example()), samples.stream()).toList();
    }

    private static Definition parse(String line) {
        return Definition.parse(PlainMotifContext.ORIGIN, line);
    }

    private Motif define(Case given) {
        return new PlainMotifContext(given.alphabet(), plugins, given.file()).define(plugin, given.definition());
    }

    private List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (String line : lines()) {
            List<Case> fitting =
                    files.stream().flatMap(file -> fitting(line, file).stream()).toList();
            cases.addAll(
                    fitting.isEmpty()
                            ? fitting(line, "")
                            : fitting.stream().distinct().toList());
        }
        return Expect.some(cases, "the example needs a file or another class; give a sample of a file that it takes");
    }

    /** What the class's example searches for in DNA; nothing if it fails, which its own checks report. */
    Optional<Query> exampleInDna() {
        for (String file : Stream.concat(files.stream(), Stream.of("")).toList()) {
            try {
                return Optional.of(query(define(new Case(plugin.example(), Alphabet.DNA, file))));
            } catch (InputException e) {
                // The next file may suit it.
            }
        }
        return Optional.empty();
    }

    private List<Case> fitting(String line, String file) {
        Definition definition = parse(line);
        List<Case> fitting = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (Alphabet alphabet : plugin.alphabets()) {
            PlainMotifContext context = new PlainMotifContext(alphabet, plugins, file);
            try {
                context.define(plugin, definition);
                fitting.add(new Case(line, alphabet, context.improvised() ? file : ""));
            } catch (InputException e) {
                if (!context.improvised()) {
                    refusals.add(e.getMessage());
                }
            }
        }
        Expect.that(refusals.size() < plugin.alphabets().size(), "'" + definition + "' fits no alphabet: " + refusals);
        return fitting;
    }

    private void exampleWorks() {
        Expect.equal(plugin.name(), parse(plugin.example()).className(), "the example's first word");
        for (Case given : cases()) {
            Model model = define(given).model();
            Expect.equal(given.alphabet(), model.alphabet(), "the model's alphabet");
            Expect.that(
                    model.minLength() >= 1 && model.reach() >= model.minLength(), "1 <= minLength <= reach must hold");
            Expect.equal(0L, model.placements(0), "the placements in an empty record");
        }
    }

    private void takesItsName(Case given) {
        Case named = given.definition().get(Definition.NAME).isPresent()
                ? given
                : new Case(given.line() + " name=mine", given.alphabet(), given.file());
        Expect.equal(named.definition().name(), define(named).name(), "the motif's name");
    }

    private void refusesCleanly() {
        List<String> doubtful = new ArrayList<>(List.of(plugin.name()));
        for (String line : lines()) {
            new Inputs()
                    .damaged(line.substring(line.indexOf(' ') + 1), 150)
                    .forEach(rest -> doubtful.add(plugin.name() + " " + rest));
            for (Parameter<?> parameter : plugin.parameters()) {
                String key = " " + parameter.name() + "=";
                Inputs.ODD_VALUES.forEach(
                        value -> doubtful.add(line.replaceFirst(Pattern.quote(key) + "\\S*", "") + key + value));
            }
        }
        for (Alphabet alphabet : plugin.alphabets()) {
            for (String file : files.isEmpty() ? List.of("") : files) {
                doubtful.forEach(line -> Expect.resultOrRefusal(line, () -> define(new Case(line, alphabet, file))));
                for (String text : new Inputs().damaged(file, file.isEmpty() ? 0 : 150)) {
                    Expect.resultOrRefusal(text, () -> define(new Case(plugin.example(), alphabet, text)));
                }
            }
        }
    }

    private List<Object> fingerprint(Case given) {
        Motif motif = define(given);
        Chunk record =
                new Inputs().sequence(given.alphabet(), 300, given.definition().body());
        return List.of(motif.id(), motif.cutoff(), scanner(query(motif)).map(own -> Match.all(own, record)));
    }

    static Query query(Motif motif) {
        return new Query(motif.model(), motif.cutoff().minScore().orElse(-Score.LIMIT));
    }

    private Optional<ChunkScanner> scanner(Query query) {
        return ReferenceContext.of(Background.uniform(query.model().alphabet()), plugins)
                .anyScanner(query);
    }

    private List<Scan> scans() {
        List<Scan> scans = new ArrayList<>();
        for (Case given : cases()) {
            Query query = query(define(given));
            List<Chunk> records = new Inputs()
                    .records(given.alphabet(), 2000, given.definition().body());
            scanner(query)
                    .ifPresent(scanner -> scans.add(new Scan(
                            given.definition() + " in " + given.alphabet(), List.of(query), scanner, records)));
        }
        return Expect.some(scans, "no engine here takes the model");
    }

    private void onlyFiltersByScore(Scan scan) {
        for (Chunk record : scan.records()) {
            List<Match> all = scan.matches(record);
            if (!all.isEmpty()) {
                int median = all.stream().map(Match::score).sorted().toList().get(all.size() / 2);
                Expect.equal(
                        all.stream().filter(match -> match.score() >= median).toList(),
                        Match.all(
                                scanner(new Query(scan.queries().get(0).model(), median))
                                        .orElseThrow(),
                                record),
                        scan.subject() + ": a minScore of " + median + " must keep just the matches that attain it");
            }
        }
    }

    private Optional<ChunkScanner> mirror(Scan scan) {
        Query query = scan.queries().get(0);
        return query.model().alphabet().isNucleotide()
                ? query.model().mirror().flatMap(model -> scanner(new Query(model, query.minScore())))
                : Optional.empty();
    }

    private void mirrorsTheOtherStrand(Scan scan) {
        for (Chunk record : scan.records()) {
            int length = record.end();
            byte[] reverse = record.alphabet().reverseComplement(record.codes(), 0, length);
            List<Match> expected = scan.matches(Chunk.of(record.alphabet(), reverse, 0, length)).stream()
                    .map(match -> new Match(0, length - match.end(), length - match.start(), match.score()))
                    .sorted(Match.ORDER)
                    .toList();
            Expect.equal(
                    expected,
                    Match.all(mirror(scan).orElseThrow(), record),
                    scan.subject() + ": the mirror differs from the reverse strand");
        }
    }
}
