package org.talweg.results;

import java.util.function.Predicate;

/** Tells a writer which of a file's stored runs it may reuse on resuming. */
public interface ReuseCriteria {
    /** The run that the experiment now has at that position. */
    RunIdentity planned(int position);

    /** A test for whether a run that is stored under that header would still give the same numbers. */
    Predicate<RunSummary> validUnder(Header earlier);
}
