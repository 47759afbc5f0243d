package org.talweg.formula.syntax;

import java.util.Optional;

/** {@code left = right}, or a right side alone. */
public record Equation(Optional<Expression> left, Expression right) {}
