package org.talweg.reproduce;

/**
 * A verdict and what it rests on.
 *
 * @param verdict the verdict
 * @param evidence sentences with the measured numbers, or the reason why there are none
 */
public record Judgement(Verdict verdict, String evidence) {}
