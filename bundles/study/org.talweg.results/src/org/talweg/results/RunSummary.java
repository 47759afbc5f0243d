package org.talweg.results;

import org.talweg.core.run.Reason;

/**
 * What is quick to read of a stored run.
 *
 * @param position its place in the experiment
 * @param identity which run it was
 * @param reason how it ended
 */
public record RunSummary(int position, RunIdentity identity, Reason reason) {}
