package org.motifex.plugins.differential;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.motifex.api.discovery.DiscoveryContext;
import org.motifex.api.discovery.Finding;
import org.motifex.api.motif.TextFile;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.testing.PlainContext;

/** Makes sets of sequences, and searches them. */
final class Sets {
    static final List<Strand> BOTH = List.of(Strand.FORWARD, Strand.REVERSE);

    final Alphabet alphabet;
    final List<String> warnings = new ArrayList<>();
    private final SplittableRandom random;

    Sets(Alphabet alphabet, long seed) {
        this.alphabet = alphabet;
        this.random = new SplittableRandom(seed);
    }

    /** Each sequence of nucleotides has its own GC content, from 25% to 75%. */
    List<String> noise(int count, int length) {
        List<String> sequences = new ArrayList<>();
        while (sequences.size() < count) {
            double gc = random.nextDouble(0.25, 0.75);
            byte[] codes = new byte[length];
            (alphabet.isNucleotide() ? Background.of(alphabet, 1 - gc, gc, gc, 1 - gc) : Background.uniform(alphabet))
                    .sample(random, codes);
            sequences.add(alphabet.decode(codes, 0, length));
        }
        return sequences;
    }

    /** Writes a word into a share of the sequences, on either strand of DNA. A dot leaves the letter as it is. */
    List<String> plant(List<String> sequences, String word, double share) {
        sequences.replaceAll(sequence -> {
            if (random.nextDouble() >= share) {
                return sequence;
            }
            StringBuilder text = new StringBuilder(sequence);
            int start = random.nextInt(sequence.length() - word.length() + 1);
            for (int i = 0; i < word.length(); i++) {
                text.setCharAt(start + i, word.charAt(i) == '.' ? sequence.charAt(start + i) : word.charAt(i));
            }
            return alphabet == Alphabet.DNA && random.nextBoolean() ? reverse(text.toString()) : text.toString();
        });
        return sequences;
    }

    static String reverse(String dna) {
        byte[] codes = Alphabet.DNA.encode(dna);
        return Alphabet.DNA.decode(Alphabet.DNA.reverseComplement(codes, 0, codes.length), 0, codes.length);
    }

    /** Options are names and values by turns. */
    List<Finding> search(List<String> peaks, List<String> controls, String... options) {
        return new DifferentialMethod()
                .discover(context(peaks, controls, options))
                .findings();
    }

    DiscoveryContext context(List<String> peaks, List<String> controls, String... options) {
        PlainContext run = PlainContext.of(Background.uniform(alphabet), 0);
        for (int i = 0; i < options.length; i += 2) {
            run = run.with(options[i], options[i + 1]);
        }
        List<Strand> strands =
                alphabet == Alphabet.DNA ? BOTH : List.of(alphabet.isNucleotide() ? Strand.FORWARD : Strand.NONE);
        return new Context(chunks(peaks), chunks(controls), strands, run, warnings);
    }

    private List<Chunk> chunks(List<String> sequences) {
        return sequences.stream().map(letters -> Chunk.of(alphabet, letters)).toList();
    }

    private record Context(
            List<Chunk> sequences, List<Chunk> controls, List<Strand> strands, SearchContext run, List<String> warnings)
            implements DiscoveryContext {

        @Override
        public List<String> names() {
            return sequences.stream().map(sequence -> "peak").toList();
        }

        @Override
        public TextFile readText(Path file) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void progress(double fraction) {}

        @Override
        public void warn(String line) {
            warnings.add(line);
        }

        @Override
        public void requireMemory(double bytes, String remedy) {}
    }
}
