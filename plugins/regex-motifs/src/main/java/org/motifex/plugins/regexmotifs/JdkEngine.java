package org.motifex.plugins.regexmotifs;

import java.util.List;
import org.motifex.api.Parameter;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.Query;
import org.motifex.api.search.RegexEngine;
import org.motifex.api.search.SearchContext;

/** Searches with {@code java.util.regex}: slow, but the only engine for back-references and look-arounds. */
public final class JdkEngine implements RegexEngine {

    private static final int DEFAULT_STEPS = 10_000_000;
    private static final Parameter<Integer> STEP_LIMIT = Parameter.integer(
            "step-limit",
            MeteredText.BURST,
            Integer.MAX_VALUE,
            "the most letters that the engine jdk reads for one start (default 1e7); a thousandth of it on average");

    @Override
    public String name() {
        return "jdk";
    }

    @Override
    public String description() {
        return "backtracks with java.util.regex under a step limit, for back-references and look-arounds";
    }

    @Override
    public List<Parameter<?>> options() {
        return List.of(STEP_LIMIT);
    }

    @Override
    public boolean takes(Model model) {
        return model instanceof Language || model instanceof Backtracking;
    }

    @Override
    public int priority() {
        return -1;
    }

    @Override
    public ChunkScanner prepare(List<Query> queries, SearchContext context) {
        int stepLimit = context.settings().get(STEP_LIMIT).orElse(DEFAULT_STEPS);
        List<Query> prepared = List.copyOf(queries);
        List<JdkSearch> searches =
                prepared.stream().map(query -> JdkSearch.of(query.model())).toList();
        return (chunk, matches) -> {
            for (int index = 0; index < searches.size(); index++) {
                if (prepared.get(index).minScore() <= 0) {
                    searches.get(index).scan(chunk, new MeteredText(chunk, stepLimit), index, matches);
                }
            }
        };
    }
}
