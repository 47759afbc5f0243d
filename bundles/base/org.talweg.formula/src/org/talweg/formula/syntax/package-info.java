/** Reads the text of a formula into a tree, and words its mistakes. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.formula.syntax;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
