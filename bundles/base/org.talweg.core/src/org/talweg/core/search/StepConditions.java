package org.talweg.core.search;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * The test that a search put to the steps of one line, for showing which of them it would take.
 *
 * @param name the test in words, with its constants
 * @param holdAt whether a step length passes, apart from {@link Line#admits}; it may evaluate the line
 * @param bounds the test's bounds on φ(α) − φ(0), as functions of α
 */
public record StepConditions(String name, DoublePredicate holdAt, List<DoubleUnaryOperator> bounds) {}
