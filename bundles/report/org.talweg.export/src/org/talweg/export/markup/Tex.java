package org.talweg.export.markup;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns any text into ASCII that LaTeX sets as that text, with no package and in any font encoding. A character that
 * LaTeX has no name for is written as its code, [U+4E2D].
 */
public final class Tex {
    private static final Map<Integer, String> NAMES = names();
    private static final String ACCENTS =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327";
    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvdc";
    /** Superscripts; subscripts; a letter with one accent, since TeX cannot stack them; any other character. */
    private static final Pattern UNIT =
            Pattern.compile("([⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱᵀ]{1,4})|([₀-₋ᵢⱼₖₙ]{1,4})|([A-Za-z])([" + ACCENTS + "])|(.)");
    /** A longer word may be broken, or it could run off the page. */
    private static final int LONGEST_WORD = 24;

    private static final String CODE = "{[}U+";

    private Tex() {}

    /** The text, for running prose or a cell. */
    public static String escape(String text) {
        return escape(text, LONGEST_WORD);
    }

    /** The same, where a word of more characters than this may be broken. */
    static String escape(String text, int longestWord) {
        StringBuilder tex = new StringBuilder();
        int wordLength = 0;
        for (String unit : units(text)) {
            wordLength = " ".equals(unit) ? 0 : wordLength + unitWidth(unit);
            tex.append(wordLength > longestWord ? "\\allowbreak{}" : "").append(unit);
        }
        return tex.toString();
    }

    /** The text, for a field of BibTeX: its braces are balanced, and each accent is a group of its own. */
    public static String escapeField(String text) {
        return String.join("", units(text));
    }

    /** About how many characters wide the text is set. */
    static int width(String text) {
        return units(text).stream().mapToInt(Tex::unitWidth).sum();
    }

    private static int unitWidth(String unit) {
        return unit.startsWith(CODE) ? unit.length() : 1;
    }

    private static List<String> units(String text) {
        String decomposed = Normalizer.normalize(Characters.oneLine(text), Normalizer.Form.NFD)
                .replace("=\u0338", "≠");
        List<String> units = new ArrayList<>();
        Matcher unit = UNIT.matcher(decomposed);
        while (unit.find()) {
            if (unit.group(1) != null || unit.group(2) != null) {
                String plain =
                        Normalizer.normalize(unit.group(), Normalizer.Form.NFKC).replace('−', '-');
                units.add("{$" + (unit.group(1) == null ? "_" : "^") + "{" + plain + "}$}");
            } else if (unit.group(3) != null) {
                units.add(accented(unit.group(3), unit.group(4)));
            } else {
                // Within a pair such as -- or ,, TeX would see a ligature.
                boolean doubled = "-',".contains(unit.group()) && decomposed.startsWith(unit.group(), unit.end());
                units.add(character(unit.group().codePointAt(0)) + (doubled ? "{}" : ""));
            }
        }
        return units;
    }

    private static String accented(String letter, String accent) {
        char command = ACCENT_COMMANDS.charAt(ACCENTS.indexOf(accent));
        boolean dotless = "i".equals(letter) && command != 'd' && command != 'c';
        return "{\\" + command + "{" + (dotless ? "\\i" : letter) + "}}";
    }

    private static String character(int character) {
        String itself = Character.toString(character);
        String name = NAMES.getOrDefault(character, character < 0x7F ? itself : "");
        if (!name.isEmpty()) {
            return name;
        }
        String plain = Normalizer.normalize(itself, Normalizer.Form.NFKD);
        return plain.equals(itself) ? CODE + String.format(Locale.ROOT, "%04X]", character) : escapeField(plain);
    }

    private static Map<Integer, String> names() {
        Map<Integer, String> names = new HashMap<>();
        // [ and * would be read as options of the \\ that ends the row before.
        add(names, "%s", """
                #\\# %\\% &\\& _\\_ [{[} *{*} `{}`{} "{\\ttfamily\\char34} –{--} —{---} ‐- ‘{}`{} ’{}'{} “{}``{} ”{}''{}
                −{$-$} ′{$'$} °{$^\\circ$} ο{o} Α{A} Β{B} Ε{E} Ζ{Z} Η{H} Ι{I} Κ{K} Μ{M} Ν{N} Ο{O} Ρ{P} Τ{T} Χ{X}
                """);
        add(names, "{\\%s}", """
                \\textbackslash {textbraceleft }textbraceright ^textasciicircum ~textasciitilde <textless >textgreater
                |textbar ßss øo ØO æae ÆAE œoe ŒOE łl ŁL ıi …dots
                """);
        add(names, "{$\\%s$}", """
                $mathdollar §mathsection ¶mathparagraph †dagger ‡ddagger •bullet ×times ÷div ±pm ·cdot ⋅cdot ∗ast ≤le
                ≥ge ≠ne ≈approx ∼sim ≡equiv ∞infty ∇nabla ∂partial ∑Sigma ∏Pi √surd ∈in ‖Vert ∥Vert ⟨langle ⟩rangle
                →rightarrow ←leftarrow ⊤top ⊥perp ℓell αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta
                θtheta ϑvartheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi ϕphi
                χchi ψpsi ωomega ΓGamma ΔDelta ∆Delta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega
                """);
        return Map.copyOf(names);
    }

    /** Each word of the list is a character followed by its name. */
    private static void add(Map<Integer, String> names, String form, String list) {
        for (String word : list.strip().split("\\s+")) {
            names.put(word.codePointAt(0), form.formatted(word.substring(1)));
        }
    }
}
