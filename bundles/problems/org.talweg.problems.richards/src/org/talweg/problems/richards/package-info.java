/** The Richards growth curve: its least-squares fits, Causton's start for them, and Phua's Douglas fir data. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.problems.richards;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
