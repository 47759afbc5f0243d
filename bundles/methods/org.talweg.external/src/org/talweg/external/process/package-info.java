/** Child processes: starting them, exchanging messages with them, keeping them for reuse, and ending them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.external.process;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
