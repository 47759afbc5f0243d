package org.talweg.core.problem;

/**
 * Marks an ability that computes f, or something that changes when f does. A {@link ProblemWrapper} does not let such
 * an ability pass unless it says so, because calls to it would bypass the wrapper. An ability that only describes the
 * variables, such as {@link VariableNames}, does not have this mark.
 */
public interface Evaluation {}
