/** Ranks, tests and intervals, on plain numbers. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.analysis.inference;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
