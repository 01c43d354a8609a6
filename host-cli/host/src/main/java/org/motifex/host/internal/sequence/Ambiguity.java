package org.motifex.host.internal.sequence;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Expression;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.model.Stepped;
import org.motifex.api.motif.Motif;
import org.motifex.api.pattern.Composite;
import org.motifex.api.pattern.Part;
import org.motifex.api.sequence.Alphabet;

/** What an ambiguous letter of a sequence matches. Definite letters weigh the same under all, and so do p-values. */
public enum Ambiguity {
    /** No matrix window spans it, and a motif's letter matches it only if it covers all that it stands for. */
    SKIP,
    /** It weighs the mean of the letters that it stands for, and is forbidden if one of them is. */
    MEAN,
    /** It weighs as the best of the letters that it stands for, and matches wherever one of them would. */
    ANY;

    /**
     * A motif under this policy.
     *
     * @param unchanged is told of each motif or part whose model has a rule of its own
     */
    public Motif apply(Motif motif, Consumer<Motif> unchanged) {
        return this == SKIP
                ? motif
                : new Motif(motif.id(), motif.name(), apply(motif.model(), motif, unchanged), motif.cutoff());
    }

    /**
     * This rebuilds the models whose letters are open to the host. Any other keeps its own rule, and the user is told.
     */
    private Model apply(Model model, Motif owner, Consumer<Motif> unchanged) {
        if (model instanceof Columns columns) {
            return Columns.of(columns.alphabet(), columns.width(), (position, code) -> weight(columns, position, code));
        }
        if (model instanceof Language language) {
            // An expression has no weights, so the mean matches only where all the letters do, as it does already.
            return this == MEAN
                    ? language
                    : new Language(
                            language.alphabet(),
                            widened(language.expression(), language.alphabet()),
                            language.keepsNested());
        }
        if (model instanceof Stepped stepped) {
            return new Stepped(apply(stepped.inner(), owner, unchanged), stepped.step());
        }
        if (model instanceof Composite pattern) {
            return new Composite(
                    pattern.required().stream()
                            .map(slot -> apply(slot, unchanged))
                            .toList(),
                    apply(pattern.forbidden(), unchanged));
        }
        unchanged.accept(owner);
        return model;
    }

    private List<Part> apply(List<Part> parts, Consumer<Motif> unchanged) {
        return parts.stream()
                .map(part -> new Part(part.name(), apply(part.motif(), unchanged), part.range()))
                .toList();
    }

    private int weight(Columns columns, int position, int code) {
        int members = columns.alphabet().members(code);
        if (Integer.bitCount(members) < 2) {
            return columns.weight(position, code);
        }
        IntSummaryStatistics meant = IntStream.range(0, columns.alphabet().size())
                .filter(letter -> (members >>> letter & 1) != 0)
                .map(letter -> columns.weight(position, letter))
                .summaryStatistics();
        if (this == ANY) {
            return meant.getMax();
        }
        return meant.getMin() == Columns.FORBIDDEN ? Columns.FORBIDDEN : (int) Math.round(meant.getAverage());
    }

    private static Expression widened(Expression expression, Alphabet alphabet) {
        if (expression instanceof Expression.Letters letters) {
            int codes = letters.codes();
            for (int code = alphabet.size(); code < alphabet.separator(); code++) {
                codes |= (alphabet.members(code) & letters.codes()) != 0 ? 1 << code : 0;
            }
            return new Expression.Letters(codes);
        }
        if (expression instanceof Expression.Concatenation concatenation) {
            return new Expression.Concatenation(widened(concatenation.items(), alphabet));
        }
        if (expression instanceof Expression.Alternation alternation) {
            return new Expression.Alternation(widened(alternation.options(), alphabet));
        }
        return expression instanceof Expression.Repetition repetition
                ? new Expression.Repetition(widened(repetition.item(), alphabet), repetition.min(), repetition.max())
                : expression;
    }

    private static List<Expression> widened(List<Expression> expressions, Alphabet alphabet) {
        return expressions.stream().map(item -> widened(item, alphabet)).toList();
    }
}
