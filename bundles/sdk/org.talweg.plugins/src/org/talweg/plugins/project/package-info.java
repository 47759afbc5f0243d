/** Writes the project of a new plug-in, and builds one with nothing but the JDK. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.plugins.project;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
