/** Line searches, which see one dimension: φ(α) = f(x + αd). */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.core.search;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
