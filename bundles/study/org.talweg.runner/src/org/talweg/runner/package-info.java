/** Carries out runs: one at a time, or a whole experiment on all cores into a results file. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.runner;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
