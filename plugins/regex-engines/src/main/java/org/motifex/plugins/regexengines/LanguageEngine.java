package org.motifex.plugins.regexengines;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.model.Expression;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.search.RegexEngine;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Chunk;

/** What both engines share: the models that they take, and the limit on their size. */
abstract class LanguageEngine implements RegexEngine {
    private static final int MAX_LETTERS = 100_000;

    /** The bytes that one thread may keep between scans, in the cached states of all expressions. */
    private static final int KEPT_BYTES = 32 << 20;

    /** Scans one chunk for all the expressions. */
    abstract ChunkScanner scanner(List<Search> searches, SearchContext context);

    @Override
    public boolean takes(Model model) {
        return model instanceof Language;
    }

    @Override
    public ChunkScanner prepare(List<Query> queries, SearchContext context) {
        List<Search> searches = new ArrayList<>();
        for (int index = 0; index < queries.size(); index++) {
            Language language = (Language) queries.get(index).model();
            if (letters(language.expression()) > MAX_LETTERS && !CountingAutomaton.suits(language.expression())) {
                throw new InputException(
                        "an expression has more than " + MAX_LETTERS + " letters once its repeats are written out",
                        "lower its counts, or use * or +");
            }
            if (queries.get(index).minScore() <= 0 && language.expression().maxLength() > 0) {
                searches.add(new Search(index, language, KEPT_BYTES / queries.size()));
            }
        }
        return new OfJoinedRecords(scanner(searches, context));
    }

    /** The number of letter positions, or some number over the limit. */
    static long letters(Expression expression) {
        long count = expression instanceof Expression.Letters ? 1 : 0;
        if (expression instanceof Expression.Repetition repetition) {
            int copies = repetition.max() == Model.UNBOUNDED ? Math.max(1, repetition.min()) : repetition.max();
            count = copies * letters(repetition.item());
        } else if (expression instanceof Expression.Concatenation concatenation) {
            count = letters(concatenation.items());
        } else if (expression instanceof Expression.Alternation alternation) {
            count = letters(alternation.options());
        }
        return Math.min(count, MAX_LETTERS + 1);
    }

    private static long letters(List<Expression> expressions) {
        long count = 0;
        for (Expression expression : expressions) {
            count += letters(expression);
        }
        return count;
    }

    /** Both engines let anchors match beside a separator, so records may be joined. */
    private record OfJoinedRecords(ChunkScanner scanner) implements ChunkScanner {
        @Override
        public void scan(Chunk chunk, MatchSink matches) {
            scanner.scan(chunk, matches);
        }

        @Override
        public boolean takesJoinedRecords() {
            return true;
        }
    }
}
