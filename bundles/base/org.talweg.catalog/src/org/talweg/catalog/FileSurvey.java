package org.talweg.catalog;

import java.util.List;

/**
 * What a problem's file says of itself. It is created like the problem, but given only the file. The constructor and
 * {@link #dimension} throw an {@link org.talweg.core.InputException} for a file that cannot be used.
 */
public interface FileSurvey {
    /** The file's own description; may be empty. */
    String description();

    /** A code by which files are selected; may be empty. */
    String classification();

    /** What can be set in the file. The problem is given these beside its declared parameters. */
    List<Parameter> parameters();

    /** The number of variables when nothing is set. */
    int dimension();

    /** Whether it can have other numbers of variables. */
    boolean isScalable();

    /** The sizes that the file suggests, each in words. */
    List<String> offeredSizes();
}
