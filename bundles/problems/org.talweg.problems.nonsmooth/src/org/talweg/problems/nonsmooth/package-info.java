/** Nonsmooth convex functions, made smooth by their Moreau–Yosida envelopes. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.problems.nonsmooth;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
