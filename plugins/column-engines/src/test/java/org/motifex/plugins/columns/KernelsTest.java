package org.motifex.plugins.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.motifex.api.model.Columns;
import org.motifex.api.sequence.Alphabet;

class KernelsTest {

    @Property(seed = "1", tries = 300)
    void theSieveFindsWhatBruteForceFinds(
            @ForAll long seed, @ForAll Alphabet alphabet, @ForAll @IntRange(max = 3000) int length) {
        Scenario scenario = Scenario.random(seed, alphabet, 60, length);

        assertThat(scenario.matches(new Sieve(scenario.profiles()))).isEqualTo(scenario.expected());
    }

    @StatisticsReport(onFailureOnly = true)
    @Property(seed = "2", tries = 200)
    void seedsOfAnyLengthFindWhatBruteForceFinds(
            @ForAll long seed,
            @ForAll @IntRange(min = 3, max = 10) int keyLength,
            @ForAll @IntRange(min = 200, max = 5000) int length) {
        Scenario scenario = Scenario.random(seed, Alphabet.DNA, 60, length);
        List<SeedPlan> plans = scenario.profiles().stream()
                .map(profile -> SeedPlan.of(profile, keyLength))
                .toList();
        List<Scenario.Match> expected = scenario.expected();

        assertThat(scenario.matches(new SeedKernel(plans, keyLength, scenario.run(length))))
                .isEqualTo(expected);
        Statistics.label("has hits")
                .collect(!expected.isEmpty())
                .coverage(cases -> cases.check(true).percentage(share -> share > 60));
        Statistics.label("splits a budget")
                .collect(plans.stream().anyMatch(plan -> plan.seeds().size() > 1))
                .coverage(cases -> cases.check(true).percentage(share -> share > 30));
    }

    @Property(seed = "8", tries = 300)
    void theLaneKernelFindsWhatBruteForceFinds(@ForAll long seed, @ForAll @IntRange(max = 10_000) int length) {
        Scenario scenario = Scenario.random(seed, Alphabet.DNA, 60, length);
        assertThat(scenario.matches(new LaneKernel(scenario.profiles()))).isEqualTo(scenario.expected());
    }

    @Property(seed = "3", tries = 300)
    void theVectorKernelFindsWhatBruteForceFinds(
            @ForAll long seed, @ForAll Alphabet wanted, @ForAll @IntRange(max = 3000) int length) {
        assertThat(VectorSupport.load()).isTrue();
        Alphabet alphabet = VectorKernel.takes(wanted) ? wanted : Alphabet.DNA;
        Scenario scenario = Scenario.random(seed, alphabet, 60, length);

        assertThat(scenario.matches(new VectorKernel(scenario.profiles(), alphabet)))
                .isEqualTo(scenario.expected());
    }

    @Property(seed = "4", tries = 4)
    void everyKernelTakesTheWidestModels(@ForAll long seed) {
        assertEveryKernelAgrees(Scenario.random(seed, Alphabet.DNA, Columns.MAX_WIDTH, 12_000));
    }

    @Property(seed = "7", tries = 200)
    void everyKernelTakesTheShortestRecords(@ForAll long seed, @ForAll @IntRange(max = 70) int length) {
        assertEveryKernelAgrees(Scenario.random(seed, Alphabet.DNA, 30, length));
    }

    private static void assertEveryKernelAgrees(Scenario scenario) {
        assertThat(VectorSupport.load()).isTrue();
        List<Penalties> profiles = scenario.profiles();
        List<SeedPlan> plans =
                profiles.stream().map(profile -> SeedPlan.of(profile, 8)).toList();
        List<Scenario.Match> expected = scenario.expected();

        for (Kernel kernel : List.of(
                new Sieve(profiles),
                new LaneKernel(profiles),
                new SeedKernel(plans, 8, scenario.run(0)),
                new VectorKernel(profiles, Alphabet.DNA))) {
            assertThat(scenario.matches(kernel)).isEqualTo(expected);
        }
    }
}
