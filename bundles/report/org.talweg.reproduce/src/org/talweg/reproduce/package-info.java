/** Reruns a paper's experiments, sets its figures beside the measured ones, and judges its claims by stated rules. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.reproduce;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
