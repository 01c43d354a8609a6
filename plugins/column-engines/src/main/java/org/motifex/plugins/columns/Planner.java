package org.motifex.plugins.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Alphabet;

/** Gives each query to the kernel that should find it soonest, keeping set-up in proportion to the input. */
final class Planner {
    /** Below this many residues, sieving a profile takes less time than making any table for it. */
    private static final long MIN_RESIDUES_FOR_TABLES = 32_768;

    /** The lane kernel's tables take 12 KB for each profile. */
    private static final int MAX_PROFILES_FOR_LANES = 2048;

    private static final int MIN_KEY_LENGTH = 3;

    /** The most entries in an index. They take four bytes each, and twelve while a seed index is built. */
    private static final double MAX_ENTRIES =
            Math.min(16e6, (double) Runtime.getRuntime().maxMemory() / 64);

    /** The fewest words of one shape that may have a kernel of their own. */
    private static final int MIN_WORDS = 4096;

    private final SearchContext context;
    private final List<Penalties> profiles;
    private final List<WordPlan> wordPlans = new ArrayList<>();
    private final Map<Integer, List<SeedPlan>> plansByKeyLength = new HashMap<>();

    Planner(List<Query> queries, SearchContext context) {
        this.context = context;
        BitSet taken = new BitSet();
        double room = 2 * MAX_ENTRIES;
        long residues = context.expectedResidues();
        for (List<Word> words : wordsByShape(queries, context.alphabet())) {
            Optional<WordPlan> plan = words.size() < MIN_WORDS ? Optional.empty() : WordPlan.of(words, residues, room);
            if (plan.isPresent() && plan.get().beatsSeeds(residues)) {
                wordPlans.add(plan.get());
                room -= plan.get().entries();
                words.forEach(word -> taken.set(word.query()));
            }
        }
        this.profiles = definiteProfiles(queries, context.alphabet(), taken);
    }

    private static Collection<List<Word>> wordsByShape(List<Query> queries, Alphabet alphabet) {
        Map<Word.Shape, List<Word>> words = new LinkedHashMap<>();
        if (queries.size() >= MIN_WORDS && alphabet.isNucleotide()) {
            for (int index = 0; index < queries.size(); index++) {
                Word.of(index, queries.get(index))
                        .ifPresent(word -> words.computeIfAbsent(word.shape(), shape -> new ArrayList<>())
                                .add(word));
            }
        }
        return words.values();
    }

    /** The profiles of the queries that some window of definite letters satisfies. */
    static List<Penalties> definiteProfiles(List<Query> queries, Alphabet alphabet) {
        return definiteProfiles(queries, alphabet, new BitSet());
    }

    private static List<Penalties> definiteProfiles(List<Query> queries, Alphabet alphabet, BitSet taken) {
        List<Penalties> profiles = new ArrayList<>();
        for (int index = taken.nextClearBit(0); index < queries.size(); index = taken.nextClearBit(index + 1)) {
            Optional<Profile> profile = Profile.of(index, queries.get(index), alphabet.size());
            if (profile.isPresent()) {
                profiles.add(new Penalties(profile.get()));
            }
        }
        return profiles;
    }

    /** The best use of the kernels that need nothing but plain Java. */
    KernelAssignment portable() {
        return allot(portableKernels());
    }

    /** The best use of those and the vector kernel, once that is compiled. */
    KernelAssignment withVectors() {
        List<Direct> kernels = new ArrayList<>(portableKernels());
        kernels.add(Direct.VECTOR);
        return allot(kernels);
    }

    private List<Direct> portableKernels() {
        return repaysTables() && profiles.size() <= MAX_PROFILES_FOR_LANES
                ? List.of(Direct.SIEVE, Direct.LANES)
                : List.of(Direct.SIEVE);
    }

    private boolean repaysTables() {
        return context.alphabet().isNucleotide() && context.expectedResidues() >= MIN_RESIDUES_FOR_TABLES;
    }

    /** The best use of the seed kernel and some others. */
    KernelAssignment allot(List<Direct> kernels) {
        double setUp = SeedKernel.SET_UP_COST / Math.max(1, context.expectedResidues());
        double ceiling = repaysTables() ? SeedKernel.RESIDUE_COST + setUp : Double.POSITIVE_INFINITY;
        Optional<KernelAssignment> tooCheapForSeeds = withoutSeeds(kernels, ceiling);
        if (tooCheapForSeeds.isPresent()) {
            return tooCheapForSeeds.get();
        }
        KernelAssignment seeded = withSeeds(kernels);
        return withoutSeeds(kernels, seeded.cost() + setUp).orElse(seeded);
    }

    /** The direct kernels alone, unless they would cost more than a ceiling. */
    private Optional<KernelAssignment> withoutSeeds(List<Direct> kernels, double ceiling) {
        KernelAssignment allotment = new KernelAssignment(wordPlans, kernels, 0);
        for (Penalties penalties : profiles) {
            allotment.add(penalties);
            if (allotment.cost() > ceiling) {
                return Optional.empty();
            }
        }
        return Optional.of(allotment);
    }

    private KernelAssignment withSeeds(List<Direct> kernels) {
        for (int length = longestKey(); ; length--) {
            KernelAssignment allotment = new KernelAssignment(wordPlans, kernels, length);
            for (SeedPlan plan : plans(length)) {
                allotment.add(plan);
            }
            if (allotment.indexEntries() <= MAX_ENTRIES || length == MIN_KEY_LENGTH) {
                return allotment;
            }
            plansByKeyLength.remove(length); // those of a large collection take tens of megabytes
        }
    }

    /** Longer keys mean fewer candidates but a larger index, which only many profiles and many residues repay. */
    private int longestKey() {
        int useful = profiles.size() <= 16 ? 9 : 10;
        int affordable = (Long.SIZE - 1 - Long.numberOfLeadingZeros(context.expectedResidues() / 4)) / 2;
        return Math.max(MIN_KEY_LENGTH, Math.min(useful, affordable));
    }

    private List<SeedPlan> plans(int keyLength) {
        return plansByKeyLength.computeIfAbsent(
                keyLength, length -> context.inParallel(profiles.size(), i -> SeedPlan.of(profiles.get(i), length)));
    }
}
