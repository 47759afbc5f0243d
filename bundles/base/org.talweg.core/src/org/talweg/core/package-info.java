/** Parameters, input errors and number text, shared by every part of Talweg. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.core;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
