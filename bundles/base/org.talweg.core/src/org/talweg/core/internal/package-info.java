/** Small helpers that the bundles of Talweg share. They are not part of the API. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.core.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
