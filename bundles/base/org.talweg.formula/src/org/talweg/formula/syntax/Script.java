package org.talweg.formula.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A formula that may begin with definitions: {@code dy = dot(d, y); dot(g, y) / dy}. Line breaks are plain space.
 *
 * @param statements its parts between semicolons; at least one, and each but the last defines a name
 */
public record Script(List<Statement> statements) {
    private static final int MOST_STATEMENTS = 200;

    /** {@code name = value}, or a value alone. */
    public record Statement(Optional<Expression.Name> name, Expression value) {}

    /** Reads a script that may also call the given functions, each with its number of arguments. */
    public static Script parse(String text, Map<String, Integer> functions) {
        List<Statement> statements = new ArrayList<>();
        int start = 0;
        for (String part : text.split(";", -1)) {
            int end = start + part.length();
            if (!part.isBlank()) {
                if (statements.size() == MOST_STATEMENTS) {
                    throw new Place(text, start).error("a formula may have " + MOST_STATEMENTS + " parts");
                }
                statements.add(statement(text, start, end, functions));
            }
            start = end + 1;
        }
        if (statements.isEmpty()) {
            throw new Place(text, text.length()).error("the formula is empty");
        }
        for (Statement statement : statements.subList(0, statements.size() - 1)) {
            if (statement.name().isEmpty()) {
                throw statement.value().place().error("a part before ';' must define a name, as in a = 2*b; a + 1");
            }
        }
        return new Script(List.copyOf(statements));
    }

    /**
     * The names that the texts use and none of them defines, in order of appearance. This is for text that is still
     * being typed, so it finds what it can in spite of mistakes.
     */
    public static Set<String> openNames(Collection<String> texts) {
        Set<String> used = new LinkedHashSet<>();
        Set<String> defined = new HashSet<>();
        for (String text : texts) {
            List<Token> tokens = tokensBeforeAnyMistake(text.replace(';', ','));
            for (int i = 0; i + 1 < tokens.size(); i++) {
                if (isFreeName(tokens.get(i)) && !tokens.get(i + 1).opens()) {
                    (tokens.get(i + 1).is("=") ? defined : used)
                            .add(tokens.get(i).text());
                }
            }
        }
        used.removeAll(defined);
        return used;
    }

    private static List<Token> tokensBeforeAnyMistake(String text) {
        try {
            return Lexer.tokens(text);
        } catch (FormulaException e) {
            return Lexer.tokens(text.substring(0, e.position()));
        }
    }

    private static Statement statement(String text, int start, int end, Map<String, Integer> functions) {
        String part = only(text, start, end);
        List<Token> tokens = Lexer.tokens(part);
        Token first = tokens.getFirst();
        if (first.kind() != Token.Kind.NAME || !tokens.get(1).is("=")) {
            return new Statement(Optional.empty(), Parser.parse(part, functions));
        }
        if (!isFreeName(first) || functions.containsKey(first.text())) {
            throw first.place().error(first.text() + " is built in; choose another name");
        }
        if (tokens.get(2).kind() == Token.Kind.END) {
            throw tokens.get(2).place().error("expected the value of " + first.text());
        }
        return new Statement(
                Optional.of(new Expression.Name(first.place(), first.text())),
                Parser.parse(only(part, tokens.get(2).place().offset(), part.length()), functions));
    }

    private static boolean isFreeName(Token token) {
        return token.kind() == Token.Kind.NAME
                && Dialect.FORMULA.constant(token.text()).isEmpty()
                && !Dialect.FORMULA.functions().containsKey(token.text());
    }

    /** A part of the text, padded with blanks so that errors in it keep their line and column. */
    private static String only(String text, int start, int end) {
        return text.substring(0, start).replaceAll("[^\n]", " ") + text.substring(start, end);
    }
}
