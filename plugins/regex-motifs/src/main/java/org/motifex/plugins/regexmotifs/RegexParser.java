package org.motifex.plugins.regexmotifs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.motifex.api.model.Expression;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.sequence.Alphabet;

/**
 * Reads a regular expression by recursive descent.
 *
 * <pre>
 * choice = {atom ["?" | "*" | "+" | "{" counts "}"]} ["|" choice]
 * atom   = letter | "." | "^" | "$" | "[" ["^"] letters "]" | "\*" | "\N" | "\X" | "\" digit
 *        | ("(" | "(?:" | "(?=" | "(?!" | "(?&lt;=" | "(?&lt;!") choice ")"
 * </pre>
 */
final class RegexParser {

    private static final List<String> LOOK_AROUNDS = List.of("?=", "?!", "?<=", "?<!");
    private static final String QUANTIFIERS = "?*+{";

    private final Cursor text;
    private final Residues residues;
    private final Map<Integer, Expression> closedGroups = new HashMap<>();
    private int groups;
    private int depth;
    private final List<Expression> referredTo = new ArrayList<>();
    private long lookedAround;
    private boolean backtracks;
    private boolean anchored;

    private RegexParser(Cursor text, Residues residues) {
        this.text = text;
        this.residues = residues;
    }

    /** A {@link Language} if the expression is regular, and otherwise a {@link Backtracking} model. */
    static Model parse(Cursor text, Residues residues, Alphabet searched, boolean keepsNested) {
        RegexParser parser = new RegexParser(text, residues);
        Term whole = parser.choice();
        if (!text.atEnd()) {
            throw text.error("this ) closes no group", "remove it, or add (");
        }
        Limits.check(whole.tree(), text);
        Language language = new Language(searched, whole.tree(), keepsNested);
        if (!parser.backtracks) {
            return language;
        }
        try {
            return new Backtracking(
                    language, Pattern.compile(whole.jdk()), parser.lookedAround, parser.anchored, parser.referredTo);
        } catch (PatternSyntaxException e) {
            throw text.errorAt(0, "java.util.regex refuses this: " + e.getDescription(), "simplify the expression");
        }
    }

    private Term choice() {
        List<Term> options = new ArrayList<>();
        do {
            List<Term> items = new ArrayList<>();
            while (!text.atEnd() && !text.seesOneOf("|)")) {
                items.add(repeated());
            }
            options.add(Term.concatenation(items));
        } while (text.skip("|"));
        return Term.alternation(options);
    }

    private Term repeated() {
        if (text.seesOneOf(QUANTIFIERS)) {
            throw text.error("there is nothing to repeat here", "put a letter or a group before it");
        }
        Term atom = atom();
        if (!text.seesOneOf(QUANTIFIERS)) {
            return atom;
        }
        int start = text.offset();
        Term repeat = atom.repeated(
                switch (text.next()) {
                    case '?' -> new Cursor.Counts(0, 1);
                    case '*' -> new Cursor.Counts(0, Model.UNBOUNDED);
                    case '+' -> new Cursor.Counts(1, Model.UNBOUNDED);
                    default -> text.counts("}");
                });
        if (text.seesOneOf(QUANTIFIERS)) {
            throw text.error(
                    "a repeat cannot be lazy, possessive or repeated, and the longest match always counts",
                    "remove this, or put the first repeat in a group");
        }
        Limits.checkSize(repeat.tree(), text, start);
        return repeat;
    }

    private Term atom() {
        int start = text.offset();
        if (text.skip("(")) {
            return group(start);
        }
        if (text.skip("[")) {
            return Term.of(letterClass(start));
        }
        if (text.seesOneOf("^$")) {
            anchored = true;
            return Term.of(text.next() == '^' ? Expression.Anchor.START : Expression.Anchor.END);
        }
        if (text.skip("\\") && !text.seesOneOf("*")) {
            return text.seesOneOf("NnXx") ? Term.of(residues.literal(text)) : backReference(start);
        }
        return Term.of(text.skip(".") ? residues.any(text) : residues.oneOf(residues.read(text), text, start));
    }

    private Expression letterClass(int start) {
        boolean negated = text.skip("^");
        int listed = 0;
        do {
            if (text.seesOneOf("-")) {
                throw text.error("a class takes no range", "list its letters, or write . for any");
            }
            listed |= residues.read(text);
        } while (!text.atEnd() && !text.seesOneOf("]"));
        text.close(start, "]");
        return negated ? residues.noneOf(listed, text, start) : residues.oneOf(listed, text, start);
    }

    private Term group(int start) {
        for (String kind : LOOK_AROUNDS) {
            if (text.skip(kind)) {
                return lookAround(start, kind);
            }
        }
        if (text.skip("?:")) {
            return inside(start);
        }
        int number = ++groups;
        Term inside = inside(start);
        closedGroups.put(number, inside.tree());
        return new Term(inside.tree(), "(" + inside.jdk() + ")");
    }

    private Term inside(int start) {
        if (++depth > Limits.NESTING) {
            throw text.errorAt(start, "groups are nested too deeply", "keep to " + Limits.NESTING + " levels");
        }
        Term inside = choice();
        text.close(start, ")");
        Limits.checkSize(inside.tree(), text, start);
        depth--;
        return inside;
    }

    private Term lookAround(int start, String kind) {
        Term inside = inside(start);
        if (kind.contains("<") && inside.tree().maxLength() == Model.UNBOUNDED) {
            throw text.errorAt(start, "this look-behind has no greatest length", "write {m,n} for * and +");
        }
        backtracks = true;
        lookedAround += inside.tree().maxLength();
        return new Term(Expression.EMPTY, "(" + kind + inside.jdk() + ")");
    }

    private Term backReference(int start) {
        int number = text.seesOneOf("123456789") ? text.next() - '0' : 0;
        Expression group = closedGroups.get(number);
        if (group == null) {
            throw text.errorAt(
                    start, "this refers to no earlier group", "the only escapes are \\1 to \\9, \\N, \\X and \\*");
        }
        if (residues.geneticCode().isPresent()) {
            throw text.errorAt(start, "a back-reference cannot be back-translated", "search translated sequences");
        }
        backtracks = true;
        referredTo.add(group);
        return new Term(group, "\\" + number);
    }
}
