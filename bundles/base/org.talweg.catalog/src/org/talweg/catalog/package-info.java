/** The extension points {@code solvers}, {@code lineSearches} and {@code problems}, and look-up by id. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.catalog;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
