package org.motifex.plugins.regexengines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.motifex.api.model.Expression;
import org.motifex.api.model.Model;

/**
 * A letter that every match has, from {@code offset} to {@code offset + slack} residues after its start. The probes of
 * one expression that have the same slack lie at fixed distances from each other.
 */
record Probe(int offset, int slack, int codes) {

    /** More copies of a repeat would add nothing to a filter. */
    private static final int MOST_COPIES = 16;

    /** The probes of an expression in order, as far as its first unbounded repeat. */
    static List<Probe> of(Expression expression) {
        List<Probe> probes = new ArrayList<>();
        collect(expression, 0, 0, probes);
        return probes;
    }

    private static void collect(Expression expression, int offset, int slack, List<Probe> probes) {
        if (expression instanceof Expression.Letters letters) {
            probes.add(new Probe(offset, slack, letters.codes()));
        } else if (expression instanceof Expression.Concatenation concatenation) {
            collect(concatenation.items(), offset, slack, probes);
        } else if (expression instanceof Expression.Repetition repetition) {
            if (repetition.minLength() > 0) {
                int copies = Math.min(MOST_COPIES, repetition.min());
                collect(Collections.nCopies(copies, repetition.item()), offset, slack, probes);
            }
        } else if (expression instanceof Expression.Alternation alternation) {
            common(alternation.options()).forEach((at, codes) -> probes.add(new Probe(offset + at, slack, codes)));
        }
    }

    private static void collect(List<Expression> items, int offset, int slack, List<Probe> probes) {
        int least = offset;
        int most = offset + slack;
        for (Expression item : items) {
            collect(item, least, most - least, probes);
            if (item.maxLength() == Model.UNBOUNDED) {
                return;
            }
            least += item.minLength();
            most += item.maxLength();
        }
    }

    /** The offsets at which every option has a fixed letter, with the letters that any of them allows there. */
    private static Map<Integer, Integer> common(List<Expression> options) {
        Map<Integer, Integer> common = fixed(options.get(0));
        for (Expression option : options.subList(1, options.size())) {
            Map<Integer, Integer> own = fixed(option);
            common.keySet().retainAll(own.keySet());
            common.replaceAll((offset, codes) -> codes | own.getOrDefault(offset, 0));
        }
        return common;
    }

    private static Map<Integer, Integer> fixed(Expression option) {
        Map<Integer, Integer> codes = new TreeMap<>();
        of(option).stream().filter(probe -> probe.slack == 0).forEach(probe -> codes.put(probe.offset, probe.codes));
        return codes;
    }
}
