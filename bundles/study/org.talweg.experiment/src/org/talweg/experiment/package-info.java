/** Experiment files, their validation, and their expansion into runs. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.experiment;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
