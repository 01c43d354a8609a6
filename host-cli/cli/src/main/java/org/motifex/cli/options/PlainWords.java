package org.motifex.cli.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.motifex.api.command.Option;
import org.motifex.cli.options.CommandSyntax.Typed;

/**
 * Reads the usual command line, in which each option and each value is a word of its own, exactly as picocli would.
 * Starting picocli takes much of a short run, so it is kept for other spellings and for the messages about mistakes.
 */
final class PlainWords {
    private final Map<String, Option<?>> bySpelling = new HashMap<>();
    private final List<Option<?>> operands = new ArrayList<>();
    private boolean hasClash;

    PlainWords(List<Option<?>> options) {
        for (Option<?> option : options) {
            if (option.isOperand()) {
                operands.add(option);
            } else {
                hasClash |= bySpelling.put(option.toString(), option) != null;
                for (String alias : option.aliases()) {
                    hasClash |= bySpelling.put(alias, option) != null;
                }
            }
        }
    }

    /** The options in their order, with all operands at the place of the first. Empty unless all is plain and right. */
    Optional<List<Typed>> parse(List<String> words) {
        if (hasClash || operands.size() > 1) {
            return Optional.empty();
        }
        List<Typed> typed = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        int afterOperands = -1;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            Optional<Typed> next = next(rest);
            if (next.isEmpty()) {
                return Optional.empty();
            }
            Option<?> option = next.get().option().orElseThrow();
            if (!seen.add(option.name()) && (next.get().isFlag() || !option.isRepeatable())) {
                return Optional.empty();
            }
            int place = option.isOperand() && afterOperands >= 0 ? afterOperands : typed.size();
            typed.add(place, next.get());
            afterOperands = option.isOperand() ? place + 1 : afterOperands;
        }
        return Optional.of(typed);
    }

    private Optional<Typed> next(Iterator<String> rest) {
        String word = rest.next();
        Option<?> option = bySpelling.get(word);
        if (option == null) {
            return operands.isEmpty() ? Optional.empty() : valued(operands.get(0), word);
        }
        if (option.parameter().isFlag()) {
            return Optional.of(new Typed(option.name(), Optional.of(option), "yes", true));
        }
        return rest.hasNext() ? valued(option, rest.next()) : Optional.empty();
    }

    private Optional<Typed> valued(Option<?> option, String value) {
        boolean mayBeOption = (value.startsWith("-") && value.length() > 1) || bySpelling.containsKey(value);
        boolean mayBeSplit = option.isCommaSeparated() && (value.contains(",") || value.contains("\""));
        return value.isEmpty()
                        || mayBeOption
                        || mayBeSplit
                        || option.parameter().isFlag()
                ? Optional.empty()
                : Optional.of(new Typed(option.name(), Optional.of(option), value, false));
    }
}
