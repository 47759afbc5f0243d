/** The command line: a thin face of the same services as the workbench. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.cli;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
