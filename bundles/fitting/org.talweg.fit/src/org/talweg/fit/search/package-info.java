/** Finds the least sum of squares, and how well it determines the parameters. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.fit.search;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
