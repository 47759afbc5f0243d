/** The papers that Talweg reruns. Each has a class with its claims, and a folder with its experiments and figures. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.papers;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
