package org.talweg.formula.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a formula into tokens, and gives typographic and Fortran spellings their plain ones. */
final class Lexer {
    /** A point belongs to the number unless it starts {@code ..} or an operator such as {@code .LE.}. */
    private static final Pattern NUMBER =
            Pattern.compile("(\\d++(\\.(?!\\.|[A-Za-z]++\\.)\\d*+)?|\\.\\d++)([eEdD][-+−]?\\d++)?");

    private static final Pattern NAME =
            Pattern.compile("[\\p{Lu}\\p{Ll}\\p{Lo}_][\\p{Lu}\\p{Ll}\\p{Lo}\\p{Mn}_0-9₀-₉]*+");
    private static final Pattern SYMBOL = Pattern.compile(
            "\\.[A-Za-z]{2,5}\\.|\\*\\*|\\.\\.|[<>=!~]=|&&|\\|\\||[-+*/^()\\[\\],<>=!?:−–‐‑×·⋅∙∗÷∕≤≥≠]");
    private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z}\\p{Cf}]++");
    private static final Pattern SUPERSCRIPT = Pattern.compile("[⁺⁻]?[⁰¹²³⁴-⁹]++");

    private static final Map<String, String> SPELLINGS = spellings(
            "^ **",
            "- − – ‐ ‑",
            "* × · ⋅ ∙ ∗",
            "/ ÷ ∕",
            "< .lt.",
            "<= ≤ .le.",
            "> .gt.",
            ">= ≥ .ge.",
            "== .eq.",
            "!= ≠ ~= .ne.",
            "and && .and.",
            "or || .or.",
            "not ! .not.");

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int offset;

    private Lexer(String text) {
        this.text = text;
    }

    /** The tokens, of which the last is the end. */
    static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        while (lexer.offset < text.length()) {
            lexer.next();
        }
        lexer.tokens.add(new Token(Token.Kind.END, "", new Place(text, text.length())));
        return lexer.tokens;
    }

    private void next() {
        Place place = new Place(text, offset);
        if (take(NUMBER)) {
            tokens.add(
                    new Token(Token.Kind.NUMBER, since(place).replace('−', '-').replaceAll("[dD]", "e"), place));
        } else if (take(NAME)) {
            String name = Normalizer.normalize(since(place), Normalizer.Form.NFKC);
            boolean isOperator = SPELLINGS.containsValue(name);
            tokens.add(new Token(isOperator ? Token.Kind.SYMBOL : Token.Kind.NAME, name, place));
        } else if (take(SYMBOL)) {
            String symbol = since(place).toLowerCase(Locale.ROOT);
            tokens.add(new Token(Token.Kind.SYMBOL, SPELLINGS.getOrDefault(symbol, symbol), place));
        } else if (take(SUPERSCRIPT)) {
            String exponent = Normalizer.normalize(since(place), Normalizer.Form.NFKC);
            tokens.add(new Token(Token.Kind.SYMBOL, "^", place));
            tokens.add(new Token(Token.Kind.NUMBER, exponent.replace('−', '-'), place));
        } else if (!take(BLANK)) {
            throw place.error(stray(text.codePointAt(offset)));
        }
    }

    private boolean take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(offset, text.length());
        boolean found = matcher.lookingAt();
        if (found) {
            offset = matcher.end();
        }
        return found;
    }

    private String since(Place place) {
        return text.substring(place.offset(), offset);
    }

    private static String stray(int character) {
        String advice = switch (character) {
            case '|' -> "write abs(x) for |x|, and 'or' between conditions";
            case '&' -> "write 'and' between conditions";
            case '√' -> "write sqrt(x)";
            case '∑', '∏' -> "write sum(i = 1..n, x[i]) or prod(i = 1..n, x[i])";
            case '{', '}' -> "use round or square brackets";
            case '~' -> "write a model as y = a*x + b, and 'not' before a condition";
            case '%' -> "write mod(a, b) for a remainder";
            case '\\' -> "write functions without it, and fractions as a/b";
            case '.' -> "write functions and operators without it, as in sin(x)*y, and ranges as 1..n";
            case ';' -> "a formula is one expression, and commas separate arguments";
            case '\uFFFD' -> "a character was lost on the way here, so use a UTF-8 locale or plain ASCII";
            default -> "use + - * / ^, as in 2*x[i]^(n-1)";
        };
        String shown = Character.isISOControl(character) ? "" : "'" + Character.toString(character) + "' ";
        return "the character %s(U+%04X) has no meaning here; %s".formatted(shown, character, advice);
    }

    /** Each group is a plain spelling followed by its variants. */
    private static Map<String, String> spellings(String... groups) {
        Map<String, String> spellings = new HashMap<>();
        for (String group : groups) {
            String[] words = group.split(" ");
            for (String word : words) {
                spellings.put(word, words[0]);
            }
        }
        return spellings;
    }
}
