package org.motifex.api.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.motifex.api.model.Expression.Alternation;
import org.motifex.api.model.Expression.Anchor;
import org.motifex.api.model.Expression.Concatenation;
import org.motifex.api.model.Expression.Repetition;
import org.motifex.api.sequence.Alphabet;

class ModelTest {
    private static final Expression A = new Expression.Letters(1);
    private static final Columns TRIPLET = Columns.ofDefinite(Alphabet.DNA, 3, (position, code) -> 0);

    private static Language language(Expression... items) {
        return new Language(Alphabet.DNA, new Concatenation(List.of(items)), false);
    }

    @Test
    void eachResidueAddsAPlacementForEachGapAndAShareOfOneForAStep() {
        Pairs threeGaps = Pairs.of(Alphabet.DNA, new Pairs.Shape(Pairs.Orientation.DIRECT, 4, 2, 4), (one, other) -> 0);

        assertThat(TRIPLET.placementsPerResidue()).isEqualTo(1);
        assertThat(threeGaps.placementsPerResidue()).isEqualTo(3);
        assertThat(new Stepped(TRIPLET, 4).placementsPerResidue()).isEqualTo(0.25);
    }

    @Test
    void anExpressionIsTriedAtOneStartOnlyIfEveryMatchTouchesTheSameEnd() {
        Language tied = language(A, new Repetition(A, 1, 3), Anchor.END);
        Language loose = language(new Alternation(List.of(Anchor.START, A)), A);

        assertThat(List.of(tied.placements(1), tied.placements(2), tied.placements(99)))
                .containsExactly(0L, 1L, 1L);
        assertThat(tied.placementsPerResidue()).isZero();
        assertThat(loose.placements(99)).isEqualTo(99);
    }

    @Test
    void anAnchorCountsAtAnyDepth() {
        assertThat(language(A, new Repetition(new Alternation(List.of(A, Anchor.END)), 0, 2))
                        .isAnchored())
                .isTrue();
        assertThat(language(A, new Repetition(A, 0, 2)).isAnchored()).isFalse();
    }
}
