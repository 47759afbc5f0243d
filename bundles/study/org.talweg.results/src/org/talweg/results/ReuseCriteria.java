package org.talweg.results;

import java.util.function.Predicate;

/** What a new pass over an experiment wants of the runs that an earlier one has left in its file. */
public interface ReuseCriteria {
    /** The run that the experiment now has at that position. */
    RunIdentity planned(int position);

    /** Which of the runs stored under that header would still come out as they did, if they are planned. */
    Predicate<RunSummary> validUnder(Header earlier);
}
