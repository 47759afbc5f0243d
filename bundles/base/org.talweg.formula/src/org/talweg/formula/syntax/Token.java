package org.talweg.formula.syntax;

/** A word of a formula. The text of a symbol is its plain spelling, whatever was typed. */
record Token(Kind kind, String text, Place place) {
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    boolean opens() {
        return is("(") || is("[");
    }

    boolean closes() {
        return is(")") || is("]");
    }
}
