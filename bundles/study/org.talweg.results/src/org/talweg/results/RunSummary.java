package org.talweg.results;

import org.talweg.core.run.Reason;

/**
 * The part of a stored run that is cheap to read.
 *
 * @param position its place in the experiment
 * @param identity which run it was
 * @param reason how it ended
 */
public record RunSummary(int position, RunIdentity identity, Reason reason) {}
