/** Makes any text safe in each language that is exported. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.export.markup;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
