/** What a function to minimise must provide, and what it may provide besides. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.core.problem;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
