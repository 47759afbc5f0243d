/** Arithmetic as a graph without cycles, and its derivatives. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.formula.graph;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
