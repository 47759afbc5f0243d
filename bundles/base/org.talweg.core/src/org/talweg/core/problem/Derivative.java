package org.talweg.core.problem;

/** Marks an ability that gives derivatives of f or of its residuals. {@link ValuesOnly} hides all of these. */
public interface Derivative extends Evaluation {}
