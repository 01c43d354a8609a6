package org.motifex.plugins.motifformats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.testdata.TestData;

@EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
class PublicCollectionsTest {

    @ParameterizedTest
    @CsvSource({
        "motifs/hocomoco11-human.meme, ^MOTIF",
        "motifs/homer-vertebrates.motifs, ^>",
        "motif-formats/clusterbuster.pfm, ^>",
        "motif-formats/known.motifs, ^>",
        "motif-formats/uniprobe_minimal.txt, ^A:",
        "motif-formats/Arnt.sites, ^>.*\\s1$",
        "motifs/jaspar-polii.transfac, ^AC",
        "motif-formats/MA0056.1.transfac, ^AC",
        "motif-formats/transfac.dat, ^ID",
        "motif-formats/REB1.pfm, ^30",
        "motif-formats/SRF.pfm, ^39",
        "motif-formats/meme-full-output.txt, ^MOTIF",
        "motif-formats/minimal_test.meme, ^MOTIF",
        "motif-formats/minimal_test_rna.meme, ^MOTIF"
    })
    void everyMatrixIsRead(String file, String markOfEach) throws IOException {
        long count = Files.readAllLines(TestData.external(file)).stream()
                .filter(Pattern.compile(markOfEach).asPredicate())
                .count();
        assertThat(read(file).matrices()).isNotEmpty().hasSize((int) count);
    }

    @Test
    void jasparGivesTheSameMatricesInAllThreeFormats() throws IOException {
        Reading jaspar = read("motifs/jaspar2024-vertebrates.jaspar");
        Reading transfac = read("motifs/jaspar2024-vertebrates.transfac");
        Reading meme = read("motifs/jaspar2024-vertebrates.meme");
        assertThat(jaspar.titles()).hasSize(879).isEqualTo(transfac.titles()).isEqualTo(meme.titles());
        for (int index = 0; index < jaspar.matrices().size(); index++) {
            double[][] counts = Reading.values(transfac.matrices().get(index));
            double[][] rounded = Reading.values(jaspar.matrices().get(index));
            double[][] fromMeme = Reading.values(meme.matrices().get(index));
            assertThat(rounded).hasSameDimensionsAs(counts);
            assertThat(fromMeme).hasSameDimensionsAs(counts);
            for (int position = 0; position < counts.length; position++) {
                assertThat(rounded[position]).containsExactly(counts[position], within(0.5));
                assertThat(shares(fromMeme[position])).containsExactly(shares(counts[position]), within(1e-5));
            }
        }
    }

    private static double[] shares(double[] counts) {
        double total = Arrays.stream(counts).sum();
        return Arrays.stream(counts).map(count -> count / total).toArray();
    }

    private static Reading read(String file) throws IOException {
        return Reading.of(Files.readString(TestData.external(file)));
    }
}
