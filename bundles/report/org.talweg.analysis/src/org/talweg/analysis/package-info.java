/** Profiles, figures and tables made from results, with no widgets. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.analysis;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
