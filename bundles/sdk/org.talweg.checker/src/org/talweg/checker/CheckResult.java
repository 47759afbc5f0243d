package org.talweg.checker;

/**
 * The result of one check.
 *
 * @param check its id
 * @param required whether it is a requirement, and no mere property
 * @param statement what was checked, worded as if it held
 * @param status what came of it
 * @param message the evidence or the cause; may be empty
 */
public record CheckResult(String check, boolean required, String statement, CheckStatus status, String message) {}
