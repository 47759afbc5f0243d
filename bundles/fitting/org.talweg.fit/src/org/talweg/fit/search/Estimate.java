package org.talweg.fit.search;

/**
 * What a fit says of one parameter. A figure that does not exist is NaN.
 *
 * @param name its name
 * @param value its best value
 * @param standardError its standard error, from the model's linearisation
 * @param lower the lower end of its 95% confidence interval
 * @param upper the upper end
 * @param remark why it has no standard error: fixed, at its bound or not determined; else empty
 */
public record Estimate(String name, double value, double standardError, double lower, double upper, String remark) {}
