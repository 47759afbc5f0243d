/**
 * Starts Equinox for the start scripts. It runs outside the framework, with the framework's jar on its class path.
 * What every start runs has no lambdas and joins no strings with +, since each costs a new JVM a millisecond or
 * more to link.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.launcher;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
