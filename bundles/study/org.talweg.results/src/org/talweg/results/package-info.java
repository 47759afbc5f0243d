/** The record of a run, and the SQLite file that holds the runs of an experiment. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.results;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
